// The page's state, and all its traffic with the server.
import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../../codemods/errors.ts";
import { describeResult } from "../../wording.ts";
import type { Decided, Decision, Detail, FileAction, Queue } from "../api.ts";

type Action = FileAction | { action: "accept-passed" };

export interface Notice {
  tone: "plain" | "waiting" | "learned" | "problem";
  sentences: string[];
}

export interface Review {
  queue?: Queue;
  selected?: string;
  /** The selected file, once it has come. */
  detail?: Detail;
  notice?: Notice;
  busy: boolean;
  select: (path: string) => void;
  /** Resolves to whether the server did it. */
  decide: (action: Action) => Promise<boolean>;
  dismiss: () => void;
}

const PATIENCE_MS = 600;

/** `order` gives the paths of a queue as they are listed, so that a decision can move on to the next. */
export function useReview(order: (queue: Queue) => string[]): Review {
  const [{ queue, selected }, setView] = useState<{ queue?: Queue; selected?: string }>({});
  const [detail, setDetail] = useState<Detail>();
  const [notice, setNotice] = useState<Notice>();
  const [busy, setBusy] = useState(false);
  const deciding = useRef(false);

  const complain = (error: unknown): void => setNotice({ tone: "problem", sentences: [messageOf(error)] });
  /** The selection stays, unless its file has gone or is the one to leave. */
  const show = (next: Queue, leave?: string): void =>
    setView((view) => {
      const [was, now] = [view.queue ? order(view.queue) : [], order(next)];
      const listed = new Set(now);
      const onward = was.slice(was.indexOf(view.selected ?? "") + Number(view.selected === leave));
      return { queue: next, selected: onward.find((path) => listed.has(path)) ?? now[0] };
    });
  const reload = (): Promise<void> => call<Queue>("queue").then((next) => show(next), complain);

  useEffect(() => void reload(), []);
  useEffect(() => {
    if (selected === undefined) return undefined;
    let wanted = true;
    // A file that was finished in an editor has left the queue.
    call<Detail | null>(`file?path=${encodeURIComponent(selected)}`)
      .then((loaded) => (!wanted ? undefined : loaded ? setDetail(loaded) : reload()))
      .catch(complain);
    return () => (wanted = false);
  }, [selected, queue]);

  async function decide(action: Action): Promise<boolean> {
    const decision = decisionOf(action, detail?.path === selected ? detail : undefined);
    if (deciding.current || !decision) return false;
    deciding.current = true;
    setBusy(true);
    // Learning can take a while in a large queue, and the next file can be read meanwhile.
    const readOn = (): void => {
      setNotice({ tone: "waiting", sentences: ["Writing that, and learning from it…"] });
      if (decision.action === "accept") show(queue!, decision.path);
    };
    const patience = action.action.startsWith("accept") ? setTimeout(readOn, PATIENCE_MS) : undefined;
    try {
      const { result, queue: next } = await call<Decided>("decide", decision);
      const tone = result?.refused.length ? "problem" : result?.cleared.sites ? "learned" : "plain";
      setNotice(result && { tone, sentences: describeResult(result, next.recipe) });
      show(next, decision.action === "reject" ? decision.path : undefined);
      return tone !== "problem";
    } catch (error) {
      complain(error);
      await reload();
      return false;
    } finally {
      clearTimeout(patience);
      deciding.current = false;
      setBusy(false);
    }
  }

  const select = useCallback((path: string) => setView((view) => ({ ...view, selected: path })), []);
  const dismiss = useCallback(() => setNotice(undefined), []);
  return { queue, selected, detail, notice, busy, select, decide, dismiss };
}

/** A decision on one file needs that file on the screen. Accepting all that passed does not. */
function decisionOf(action: Action, shown: Detail | undefined): Decision | undefined {
  if (action.action === "accept-passed") return action;
  return shown && { ...action, path: shown.path, version: shown.version };
}

async function call<T>(route: string, body?: Decision): Promise<T> {
  const url = new URL(`/api/${route}`, location.href);
  url.searchParams.set("token", new URLSearchParams(location.search).get("token") ?? "");
  const response = await fetch(url, body && { method: "POST", body: JSON.stringify(body) }).catch(() => undefined);
  if (!response || response.status === 401)
    throw new Error("The review has stopped. Your decisions are kept: run `likewise review --web` again.");
  const answer = (await response.json()) as T & { error?: string };
  if (!response.ok) throw new Error(answer.error);
  return answer;
}
