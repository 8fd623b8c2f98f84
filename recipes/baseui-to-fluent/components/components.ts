// The components that imports.yml moves, by their names in Base Web. A prop that is not listed has no counterpart.
import type { Element } from "../element.ts";
import type { Conversion } from "../props.ts";
import { BUTTONS } from "./buttons.ts";
import { CONTROLS } from "./controls.ts";
import { DISPLAY } from "./display.ts";
import { OVERLAYS } from "./overlays.ts";

export interface Component {
  props: Record<string, Conversion>;
  /** Runs after the props, for defaults and children. */
  finish?: (element: Element) => void;
  hint: string;
}

/** What both libraries hand to the DOM, or React takes. */
export const PASSED_ON = /^(key|id|(data|aria)-.+|on(Click|Focus|Blur|Key(Down|Up|Press)|Mouse(Enter|Leave|Down|Up)))$/;

export const COMPONENTS = new Map(Object.entries({ ...BUTTONS, ...CONTROLS, ...DISPLAY, ...OVERLAYS }));
