import { on } from "node:events";
import { emitKeypressEvents, type Key } from "node:readline";

export interface Keyboard {
  /** A character, or a name such as `return` or `left`. Ctrl-C, Ctrl-D and the end of input are `quit`. */
  key(): Promise<string>;
  /** Echoes and returns a line. Undefined if it is given up with Escape or Ctrl-C. */
  line(prompt: string): Promise<string | undefined>;
  /** Gives the terminal to another program for a while. */
  lend<T>(action: () => T): T;
  close(): void;
}

export function openKeyboard(input: NodeJS.ReadStream, output: NodeJS.WriteStream): Keyboard {
  emitKeypressEvents(input);
  const presses = on(input, "keypress", { close: ["end"] }) as AsyncIterator<[string | undefined, Key], undefined>;
  const take = (): void => void input.setRawMode(true).resume();
  const release = (): void => void input.setRawMode(false).pause();

  async function key(): Promise<string> {
    const { value } = await presses.next();
    if (!value) return "quit";
    const [text, { ctrl, name = "" }] = value;
    if (ctrl) return name === "c" || name === "d" ? "quit" : "";
    return text && /^\P{Cc}$/u.test(text) ? text : name.replace("enter", "return");
  }

  async function line(prompt: string): Promise<string | undefined> {
    const typed: string[] = [];
    for (;;) {
      const room = Math.max(10, (output.columns || 80) - prompt.length - 1);
      output.write(`\r\u001B[K${prompt}${typed.slice(-room).join("")}`);
      const pressed = await key();
      if (["return", "escape", "quit"].includes(pressed)) {
        output.write("\n");
        return pressed === "return" ? typed.join("").trim() : undefined;
      }
      if (pressed === "backspace") typed.pop();
      else if (/^.$/u.test(pressed)) typed.push(pressed);
    }
  }

  take();
  return {
    key,
    line,
    lend(action) {
      release();
      try {
        return action();
      } finally {
        take();
      }
    },
    close: release,
  };
}
