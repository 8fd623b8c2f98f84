import { Fragment, type VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { count } from "../../../../codemods/source/text/wording.ts";
import type { Flag } from "../../../drafts/store.ts";
import type { EntrySite } from "../../../entry.ts";
import { printable } from "../../../terminal/colour.ts";
import type { Detail } from "../../api.ts";
import { Button, Prose } from "../controls.tsx";
import { highlightLines, markChanged, type Piece } from "./highlight.ts";
import { diffRows, folded, type Cell, type DiffRow } from "./rows.ts";

/** The file beside its draft, with each site and flag under its line. With no draft, just the file. */
export function DiffView({ detail, onFine }: { detail: Detail; onFine: (site: number) => unknown }): VNode {
  const { path, before, after, sites, draft } = detail;
  const [opened, setOpened] = useState<number[]>([]);
  const rows = useMemo(() => diffRows(before, after), [before, after]);
  const [left, right] = useMemo(
    () => [highlightLines(path, before), highlightLines(path, after)],
    [path, before, after],
  );
  const isSplit = before !== after;

  const sitesAt = (row: DiffRow): EntrySite[] => sites.filter(({ line }) => line === row.left?.line);
  const flagsAt = (row: DiffRow): Flag[] => draft?.flags.filter(({ line }) => line && line === row.right?.line) ?? [];
  const matters = (row: DiffRow): boolean => row.changed || sitesAt(row).length + flagsAt(row).length > 0;

  // Remarks wait for the end of a changed run, so that they never split it.
  let held: DiffRow[] = [];
  function remarksAfter(row: DiffRow, next: object | undefined): VNode | false {
    held.push(row);
    if (row.changed && next && "changed" in next && next.changed) return false;
    const [here, flags] = [held.flatMap(sitesAt), held.flatMap(flagsAt)];
    held = [];
    return (
      here.length + flags.length > 0 && (
        <div class="remarks">
          <div>
            {here.map((site) => (
              <SiteRemark site={site} sites={sites} onFine={onFine} />
            ))}
          </div>
          <div>
            {flags.map(({ line, reason }) => (
              <div class="remark flag">
                <span class="tag flag">flag · line {line}</span>
                <Prose text={reason} />
              </div>
            ))}
          </div>
        </div>
      )
    );
  }

  return (
    <section class={`panel diff ${isSplit ? "split" : ""}`} aria-label="Diff">
      <header>
        <span>{isSplit ? "Before" : count(sites.length, "site")}</span>
        {isSplit && <span>Draft</span>}
      </header>
      {folded(rows, matters, opened).map((row, index, all) =>
        "size" in row ? (
          <button type="button" class="fold" onClick={() => setOpened([...opened, row.from])}>
            {count(row.size, "unchanged line")}
          </button>
        ) : (
          <Fragment>
            <div class="line">
              <Side
                cell={row.left}
                lines={left}
                tone={row.changed ? "removed" : sitesAt(row).length ? "at-site" : ""}
              />
              {isSplit && <Side cell={row.right} lines={right} tone={row.changed ? "added" : ""} />}
            </div>
            {remarksAfter(row, all[index + 1])}
          </Fragment>
        ),
      )}
    </section>
  );
}

function Side({ cell, lines, tone }: { cell?: Cell; lines: Piece[][]; tone: string }): VNode {
  return (
    <div class={`side ${cell ? tone : "blank"}`}>
      <span class="number">{cell?.line}</span>
      <code>
        {cell &&
          markChanged(lines[cell.line - 1] ?? [], cell.words).map(({ text, kind }) => (
            <span class={kind}>{printable(text)}</span>
          ))}
      </code>
    </div>
  );
}

interface SiteRemarkProps {
  site: EntrySite;
  sites: EntrySite[];
  onFine: (site: number) => unknown;
}

/** A hint is shown once, at the first site that has it. */
function SiteRemark({ site, sites, onFine }: SiteRemarkProps): VNode {
  const index = sites.indexOf(site);
  const hint = sites.findIndex((other) => other.hint === site.hint) === index && site.hint;
  return (
    <div class="remark site">
      <span class="tag site">line {site.line}</span>
      <span>
        <Prose text={site.reason} />
        {hint && (
          <small>
            <Prose text={hint.trim()} />
          </small>
        )}
      </span>
      <Button
        label="Fine as it is"
        shortcut={index === 0 ? "f" : undefined}
        kind="quiet"
        onClick={() => onFine(index)}
      />
    </div>
  );
}
