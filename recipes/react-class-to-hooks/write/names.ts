// Members become variables of one function, so each needs a name that hides nothing and that nothing hides.
import type { ASTPath } from "jscodeshift";
import type { Component } from "../read/component.ts";
import { Obstacle } from "../read/obstacle.ts";
import { ancestors, as, childOf, isFunction, isWithin, parentOf } from "../tree.ts";
import { isAtTopOf, variablesIn } from "../variables.ts";

export interface Names {
  /** Whether the name would mean the new variable at each site. `going` holds declarations that will be removed. */
  isFree: (name: string, sites?: ASTPath[], going?: ASTPath[]) => boolean;
  /** The first free candidate, or else the last one with a number. */
  take: (candidates: string[], sites?: ASTPath[], going?: ASTPath[]) => string;
  /** Whether the name is one of the new variables, or one that the members use from outside. */
  isTaken: (name: string) => boolean;
  /** Whether the members declare or use the name anywhere. */
  mentions: (name: string) => boolean;
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
   finally for function if implements import in instanceof interface let new null package private protected public
   return static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

export function namesFor({ members, render, uses, statics }: Component): Names {
  const pieces = [...members, statics.contextType].flatMap((member) => member?.value ?? []);
  const { declarations, references } = variablesIn(pieces);
  const outer = references.filter(({ path, declaration }) => !declaration && !uses.some((use) => use.path === path));
  const ofRender = declarations.filter((declaration) => isAtTopOf(declaration, render));
  const hidden = outer.find(({ name }) => ofRender.some((declaration) => declaration.name === name));
  if (hidden) {
    const reason = `render declares ${hidden.name}, which would hide the ${hidden.name} that is meant here`;
    throw new Obstacle(hidden.path, reason, "Rename the variable in render.");
  }

  const taken = new Set([...RESERVED, ...outer.map(({ name }) => name)]);
  const isFree: Names["isFree"] = (name, sites = [], going = []) =>
    /^[A-Za-z_$][\w$]*$/.test(name) &&
    !taken.has(name) &&
    !declarations.some(
      (other) =>
        other.name === name &&
        !isAliasOf(sites, other.path) &&
        !going.some((gone) => isWithin(other.path, gone)) &&
        (ofRender.includes(other) || sites.some((site) => isWithin(site, other.scope))),
    );
  return {
    isFree,
    take(candidates, sites, going) {
      let name = candidates.find((candidate) => isFree(candidate, sites, going));
      const stem = candidates.at(-1)!.replace(/[^\w$]|^\d+/g, "");
      for (let n = 2; name === undefined; n++) if (isFree(`${stem}${n}`, sites, going)) name = `${stem}${n}`;
      taken.add(name);
      return name;
    },
    isTaken: (name) => taken.has(name),
    mentions: (name) => taken.has(name) || declarations.some((declaration) => declaration.name === name),
  };
}

/** `const name = this.name`, which goes once the new variable has that name. */
function isAliasOf(sites: ASTPath[], id: ASTPath): boolean {
  const declarator = parentOf(id);
  return (
    sites.includes(childOf(declarator, "init")) &&
    as(parentOf(declarator), "VariableDeclaration")?.value.kind === "const" &&
    !childOf(id, "typeAnnotation").value &&
    as(ancestors(id).find(isFunction), "ClassMethod")?.value.kind !== "constructor"
  );
}
