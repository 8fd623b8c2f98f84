import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { count } from "../../../codemods/source/text/wording.ts";
import type { Group, Queue } from "../api.ts";
import { Button, Dialog, Prose } from "./controls.tsx";
import { FileView } from "./file-view.tsx";
import { QueueList } from "./queue-list.tsx";
import { useKeys } from "./use-keys.ts";
import { useReview, type Notice } from "./use-review.ts";

const KEYS = [
  ["j / k", "Next file, previous file"],
  ["y", "Accept the draft"],
  ["n", "Reject it"],
  ["c", "Reject it with a comment, to have it drafted again"],
  ["e", "Edit in place; Ctrl+Enter saves and checks"],
  ["f", "Mark the first site as fine as it is"],
  ["a", "Accept every draft that passed its checks"],
  ["/", "Filter the queue"],
  ["t", "Switch between light and dark"],
];
const NOTICE_MS = 4000;

export function App(): VNode {
  const [filter, setFilter] = useState("");
  const [dialog, setDialog] = useState<"keys" | "accept-passed">();
  const review = useReview((queue) => pathsOf(matching(queue, filter)));
  const { queue, selected, detail, notice, busy } = review;
  const groups = useMemo(() => (queue ? matching(queue, filter) : []), [queue, filter]);
  const rows = queue?.groups.flatMap((group) => group.rows) ?? [];
  const passed = rows.filter(({ status }) => status === "passed").length;

  const step = (by: number): void => {
    const paths = pathsOf(groups);
    const path = paths[paths.indexOf(selected ?? "") + by];
    if (path) review.select(path);
  };
  const askToAccept = (): void => setDialog("accept-passed");
  useKeys({
    j: () => step(1),
    k: () => step(-1),
    a: passed > 0 && !busy && askToAccept,
    t: switchTheme,
    "?": () => setDialog("keys"),
    "/": () => document.getElementById("filter")?.focus(),
  });

  const close = (): void => setDialog(undefined);
  return (
    <>
      <header class="top">
        <span class="brand">likewise</span>
        <h1>{queue?.recipe}</h1>
        <span class="intent">{queue?.description}</span>
        {queue && <Progress total={queue.total} left={rows.filter(({ status }) => status !== "rejected").length} />}
        <Button label="Theme" shortcut="t" kind="quiet" onClick={switchTheme} />
        <Button label="Keys" shortcut="?" kind="quiet" onClick={() => setDialog("keys")} />
      </header>
      <QueueList groups={groups} selected={selected} filter={filter} onFilter={setFilter} onSelect={review.select}>
        {passed > 0 && (
          <Button label={`Accept the ${passed} that passed`} shortcut="a" disabled={busy} onClick={askToAccept} />
        )}
      </QueueList>
      {detail && selected !== undefined && <FileView key={detail.path} detail={detail} review={review} />}
      {queue && rows.length === 0 && <Finished recipe={queue.recipe} />}
      <div class="notices" role="status">
        {notice && <Toast notice={notice} onClose={review.dismiss} />}
      </div>

      {dialog === "keys" && (
        <Dialog title="Keys" onClose={close}>
          <dl class="keys">{KEYS.flatMap(([key, what]) => [<dt>{<kbd>{key}</kbd>}</dt>, <dd>{what}</dd>])}</dl>
        </Dialog>
      )}
      {dialog === "accept-passed" && (
        <Dialog
          title={`Accept ${count(passed, "draft")}?`}
          confirm={{ label: "Accept them", action: () => review.decide({ action: "accept-passed" }) }}
          onClose={close}
        >
          <p>
            <Prose text="These are all that passed their checks. One `likewise undo` takes them back." />
          </p>
        </Dialog>
      )}
    </>
  );
}

function Progress({ total, left }: { total: number; left: number }): VNode {
  return (
    <label class="progress">
      {total - left} of {count(total, "file")} done
      <progress value={total - left} max={total} />
    </label>
  );
}

function Finished({ recipe }: { recipe: string }): VNode {
  return (
    <main class="finished">
      <span class="mark passed">✓</span>
      <h2>Nothing is left to review</h2>
      <p>
        <Prose text={`\`likewise apply ${recipe}\` writes whatever the recipe has learned.`} />
      </p>
    </main>
  );
}

/** A plain notice goes by itself. What the recipe learned, or a problem, stays until the next decision. */
function Toast({ notice, onClose }: { notice: Notice; onClose: () => void }): VNode {
  useEffect(() => {
    const timer = notice.tone === "plain" ? setTimeout(onClose, NOTICE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice, onClose]);
  return (
    <div class={`toast ${notice.tone}`}>
      <Prose text={notice.sentences.join(" ")} />
      <Button label="Close" kind="quiet" onClick={onClose} />
    </div>
  );
}

function matching({ groups }: Queue, filter: string): Group[] {
  const holds = (text: string): boolean => text.toLowerCase().includes(filter.toLowerCase());
  return groups
    .map((group) => (holds(group.reason) ? group : { ...group, rows: group.rows.filter(({ path }) => holds(path)) }))
    .filter(({ rows }) => rows.length > 0);
}

function pathsOf(groups: Group[]): string[] {
  return groups.flatMap(({ rows }) => rows.map(({ path }) => path));
}

/** The page follows the system until this is used. */
function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
}
