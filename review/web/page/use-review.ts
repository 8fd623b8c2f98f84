// The page's state, and all its traffic with the server.
import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../../codemods/errors.ts";
import { describeResult } from "../../wording.ts";
import type { Decided, Decision, Detail, FileAction, Queue } from "../api.ts";

export interface Notice {
  tone: "plain" | "learned" | "problem";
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
  decide: (action: FileAction | { action: "accept-passed" }) => Promise<boolean>;
  dismiss: () => void;
}

/** `order` gives the paths of a queue as they are listed, so that a decision can move on to the next. */
export function useReview(order: (queue: Queue) => string[]): Review {
  const [{ queue, selected }, setView] = useState<{ queue?: Queue; selected?: string }>({});
  const [detail, setDetail] = useState<Detail>();
  const [notice, setNotice] = useState<Notice>();
  const [busy, setBusy] = useState(false);
  const deciding = useRef(false);

  const complain = (error: unknown): void => setNotice({ tone: "problem", sentences: [messageOf(error)] });
  const show = (next: Queue, moveOn: boolean): void =>
    setView((view) => {
      const [was, now] = [view.queue ? order(view.queue) : [], order(next)];
      const listed = new Set(now);
      const onward = was.slice(was.indexOf(view.selected ?? "") + Number(moveOn));
      return { queue: next, selected: onward.find((path) => listed.has(path)) ?? now[0] };
    });
  const reload = (): Promise<void> => call<Queue>("queue").then((next) => show(next, false), complain);

  useEffect(() => void reload(), []);
  useEffect(() => {
    if (selected === undefined) return undefined;
    let wanted = true;
    call<Detail>(`file?path=${encodeURIComponent(selected)}`).then(
      (loaded) => (wanted ? setDetail(loaded) : undefined),
      // Most likely the file was finished in an editor, and has left the queue.
      () => (wanted ? reload() : undefined),
    );
    return () => (wanted = false);
  }, [selected, queue]);

  async function decide(action: FileAction | { action: "accept-passed" }): Promise<boolean> {
    if (deciding.current || !detail || detail.path !== selected) return false;
    deciding.current = true;
    setBusy(true);
    try {
      const decision = { ...action, path: detail.path, version: detail.version };
      const { result, queue: next } = await call<Decided>("decide", decision);
      const tone = result?.refused.length ? "problem" : result?.cleared.sites ? "learned" : "plain";
      setNotice(result && { tone, sentences: describeResult(result, next.recipe) });
      show(next, action.action === "reject");
      return tone !== "problem";
    } catch (error) {
      complain(error);
      await reload();
      return false;
    } finally {
      deciding.current = false;
      setBusy(false);
    }
  }

  const select = useCallback((path: string) => setView((view) => ({ ...view, selected: path })), []);
  const dismiss = useCallback(() => setNotice(undefined), []);
  return { queue, selected, detail, notice, busy, select, decide, dismiss };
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
