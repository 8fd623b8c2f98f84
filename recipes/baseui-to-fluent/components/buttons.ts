import { choice, type Conversion, kept, size, slot } from "../props.ts";
import type { Component } from "./components.ts";

/** Base Web's button shows a spinner and ignores clicks, but keeps the focus. */
const loading: Conversion = (prop, element) => {
  const { j } = element.api;
  const { value } = prop;
  const isPlain = /^(Identifier|(Optional)?MemberExpression|BooleanLiteral)$/.test(value.type);
  if (!isPlain) element.refuse("has an isLoading that is worked out in place");
  if (element.prop("startEnhancer") ?? element.prop("endEnhancer"))
    element.refuse("has both an enhancer and isLoading");
  prop.become("disabledFocusable");
  element.ensure("icon", () => {
    const spinner = element.fluentElement("Spinner", { size: "tiny" });
    const isAlways = value.type === "BooleanLiteral" && value.value;
    return isAlways ? spinner : j.conditionalExpression(value, spinner, j.identifier("undefined"));
  });
};

const button: Component = {
  props: {
    kind: choice("appearance", { primary: "primary", secondary: "secondary", tertiary: "subtle", minimal: "subtle" }),
    shape: choice("shape", {
      default: "rounded",
      pill: "circular",
      round: "circular",
      circle: "circular",
      square: "square",
    }),
    size,
    startEnhancer: slot("icon"),
    endEnhancer(prop, element) {
      if (element.prop("startEnhancer")) element.refuse("has two enhancers, and Fluent's has one icon");
      slot("icon")(prop, element);
      element.ensure("iconPosition", "after");
    },
    isLoading: loading,
    disabled: kept,
    type: kept,
    title: kept,
    form: kept,
    className: kept,
    style: kept,
    tabIndex: kept,
    autoFocus: kept,
    ref: kept,
  },
  finish(element) {
    element.ensure("appearance", "primary");
    // Base Web leaves a button's type to HTML, where it submits. Fluent makes it a plain button.
    const isInForm = element.ancestors().some(({ name }) => name === "form");
    if (isInForm || element.prop("form") || !element.prop("onClick")) element.ensure("type", "submit");
  },
  hint: "Fluent's Button: kind is appearance (primary by default in Base Web; tertiary is subtle), and an enhancer is icon with iconPosition. For isLoading use disabledFocusable with a tiny Spinner as the icon, for isSelected a ToggleButton, and for overrides a className from makeStyles.",
};

export const BUTTONS: Record<string, Component> = { Button: button, ModalButton: button };
