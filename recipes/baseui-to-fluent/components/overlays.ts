import { choice, closeRequest, needless, needsAround, needsWithin, renamed, slot } from "../props.ts";
import type { Component } from "./components.ts";

const MODAL_PARTS = /^Modal(Header|Body|Footer)$/;

const dialogPart: Component = {
  props: {},
  finish: (element) => needsAround(element, "Modal"),
  hint: "ModalHeader, ModalBody and ModalFooter are DialogTitle, DialogContent and DialogActions. They belong in a Dialog's DialogBody, and take a className from makeStyles.",
};

export const OVERLAYS: Record<string, Component> = {
  ModalHeader: dialogPart,
  ModalBody: dialogPart,
  ModalFooter: dialogPart,
  Modal: {
    props: {
      isOpen: renamed("open"),
      onClose: closeRequest,
      closeable: needless("true"),
      animate: needless("true"),
      autoFocus: needless("true"),
      size: needless("default"),
      role: needless("dialog"),
    },
    finish(element) {
      if (element.content().length === 0) element.refuse("has no content");
      if (element.descendants().some(({ name }) => MODAL_PARTS.test(name))) needsWithin(element, MODAL_PARTS);
      else element.wrapChildren("DialogContent");
      element.wrapChildren("DialogBody");
      element.wrapChildren("DialogSurface");
    },
    hint: "Modal is Dialog > DialogSurface > DialogBody. isOpen is open, and onClose is onOpenChange(event, { open, type }). Sizes go in DialogSurface's className. There is no close button unless DialogTitle is given one as its action.",
  },
  StatefulTooltip: {
    props: {
      content: slot("content"),
      showArrow: renamed("withArrow"),
      onMouseEnterDelay: renamed("showDelay"),
      onMouseLeaveDelay: renamed("hideDelay"),
      accessibilityType: (prop) => prop.remove(),
      placement: choice("positioning", {
        top: "above",
        bottom: "below",
        left: "before",
        right: "after",
        topLeft: "above-start",
        topRight: "above-end",
        bottomLeft: "below-start",
        bottomRight: "below-end",
      }),
    },
    finish(element) {
      const [trigger, ...more] = element.content();
      if (trigger?.type !== "JSXElement" || more.length > 0)
        element.refuse("has something other than one element inside");
      element.ensure("relationship", "description");
    },
    hint: "Fluent's Tooltip needs a relationship, and one child element that takes a ref. placement is positioning: above, below, before or after.",
  },
};
