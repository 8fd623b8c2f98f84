const OPENS = /^\s*<(think|thinking|reasoning)>/;

/** Drops the reasoning that some models put before their answer. Tags further on may be source code, and stay. */
export function withoutReasoning(text: string): string {
  const tag = OPENS.exec(text)?.[1];
  if (tag) {
    const end = text.indexOf(`</${tag}>`);
    return end < 0 ? "" : trimmed(text.slice(end + tag.length + 3));
  }
  // Where the chat template wrote the opening tag, only the closing one comes back.
  const end = text.indexOf("</think>");
  return trimmed(end >= 0 && endsProse(text.slice(0, end)) ? text.slice(end + "</think>".length) : text);
}

/** Whether a closing tag after this text is outside every code block, quotation and tag. */
function endsProse(before: string): boolean {
  const fences = before.match(/^\s*(```|~~~|<{7} |>{7} )/gm)?.length ?? 0;
  return fences % 2 === 0 && !before.includes("<think>") && !/["'`]$/.test(before);
}

function trimmed(text: string): string {
  return text.replace(/^\s*\n/, "").trimEnd();
}
