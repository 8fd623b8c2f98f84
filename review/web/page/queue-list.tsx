import type { ComponentChildren, VNode } from "preact";
import { memo } from "preact/compat";
import { useLayoutEffect } from "preact/hooks";
import { count } from "../../../codemods/source/text/wording.ts";
import { STATUS_LABELS } from "../../entry.ts";
import { printable } from "../../terminal/colour.ts";
import type { Group, Row } from "../api.ts";
import { PathName, Prose, StatusMark } from "./controls.tsx";

interface QueueListProps {
  groups: Group[];
  selected?: string;
  filter: string;
  onFilter: (filter: string) => void;
  onSelect: (path: string) => void;
  children: ComponentChildren;
}

export function QueueList({ groups, selected, filter, onFilter, onSelect, children }: QueueListProps): VNode {
  useLayoutEffect(() => {
    document.querySelector(".row[aria-current]")?.scrollIntoView({ block: "nearest" });
  }, [selected]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const first = groups[0]?.rows[0];
    if (event.key === "Enter" && first) onSelect(first.path);
    if (event.key === "Enter" || event.key === "Escape") (event.target as HTMLElement).blur();
  };

  return (
    <nav class="queue" aria-label="Queue">
      <input
        id="filter"
        type="search"
        placeholder="Filter by path or reason"
        value={filter}
        onInput={(event) => onFilter(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <div class="groups">
        {groups.map(({ key, reason, code, rows }) => (
          <section key={key}>
            <header>
              <h3>
                <Prose text={reason} />
              </h3>
              <span class="count">{rows.length}</span>
              <code class="shape">{printable(code)}</code>
            </header>
            {rows.map((row) => (
              <QueueRow key={row.path} {...row} isSelected={row.path === selected} onSelect={onSelect} />
            ))}
          </section>
        ))}
      </div>
      {children}
    </nav>
  );
}

type RowProps = Row & { isSelected: boolean; onSelect: (path: string) => void };

/** Moving through a thousand rows redraws two. */
const QueueRow = memo(({ path, status, sites, flagged, isSelected, onSelect }: RowProps) => (
  <button
    type="button"
    class="row"
    title={`${printable(path)}: ${STATUS_LABELS[status]}`}
    tabIndex={isSelected ? 0 : -1}
    aria-current={isSelected || undefined}
    onClick={() => onSelect(path)}
  >
    <StatusMark status={status} />
    <PathName path={path} />
    {flagged && <span class="tag flag">flag</span>}
    {sites > 1 && <span class="sites">{count(sites, "site")}</span>}
  </button>
));
