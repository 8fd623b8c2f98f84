import { expect, test } from "vitest";
import { check, taught } from "./taught.ts";

const IMPORT = "from words import _\n\n";

const KINDS = {
  "strings wrapped in a translation call": {
    from: [
      ['flash("Saved the page")\nkey = data["id"]\n', `${IMPORT}flash(_("Saved the page"))\nkey = data["id"]\n`],
      ['title = "Your account"\nopen(path, "rb")\n', `${IMPORT}title = _("Your account")\nopen(path, "rb")\n`],
      ['def f():\n    raise Denied("Not allowed")\n', `${IMPORT}def f():\n    raise Denied(_("Not allowed"))\n`],
    ],
    migrates: [['show("Try again", "top")\n', `${IMPORT}show(_("Try again"), "top")\n`]],
    ignores: [`${IMPORT}show(_("Try again"))\n`, 'def f():\n    """Does a thing."""\n'],
  },
  "strings wrapped in one call's argument": {
    from: [
      [
        'flash("Saved")\nflash("Gone now")\nlog("Saved it")\n',
        `${IMPORT}flash(_("Saved"))\nflash(_("Gone now"))\nlog("Saved it")\n`,
      ],
    ],
    migrates: [["flash('Done')\nlog('Done')\n", `${IMPORT}flash(_('Done'))\nlog('Done')\n`]],
    reports: ["flash(message)\n"],
  },
  "a method that becomes an operator": {
    from: [["if table.has_key(k):\n    pass\n", "if k in table:\n    pass\n"]],
    migrates: [["x = a.b.has_key(1)\n", "x = 1 in a.b\n"]],
  },
  "a renamed keyword": {
    from: [["fetch(url, wait=3)\n", "fetch(url, timeout=3)\n"]],
    migrates: [["fetch(a, b, wait=n)\nother(wait=1)\n", "fetch(a, b, timeout=n)\nother(wait=1)\n"]],
  },
  "a decorator": {
    from: [['@app.route("/a", methods=["POST"])\ndef a():\n    pass\n', '@app.post("/a")\ndef a():\n    pass\n']],
    migrates: [
      ['@app.route("/b", methods=["POST"])\ndef b():\n    return 1\n', '@app.post("/b")\ndef b():\n    return 1\n'],
    ],
  },
  "a call that becomes a statement": {
    from: [["def t(self):\n    self.assertEqual(a, 1)\n", "def t(self):\n    assert a == 1\n"]],
    migrates: [["def u(self):\n    self.assertEqual(f(x), y)\n", "def u(self):\n    assert f(x) == y\n"]],
  },
  "a moved module": {
    from: [["from old.forms import Form\n\nForm()\n", "from new.forms import Form\n\nForm()\n"]],
    migrates: [["from old.forms import Field\n\nField()\n", "from new.forms import Field\n\nField()\n"]],
  },
};

test("a Python module that moved says nothing of a JavaScript package of that name", async () => {
  const { run } = await taught([["from old import a\n\na()\n", "from new import a\n\na()\n"]], "py");
  expect((await run('import { a } from "old";', "src/a.ts")).status).toBe("untouched");
});

test.each(Object.entries(KINDS))("learns %s", async (_, kind) => {
  const lesson = await check({ ...kind, extension: "py" });
  expect([...lesson.unexplained, ...lesson.contradictions]).toEqual([]);
});

test("a call that is put around plain text is not put around an f-string", async () => {
  await check({
    extension: "py",
    from: [['tell("Saved")\ntell("Sent")\n', 'tell(say("Saved"))\ntell(say("Sent"))\n']],
    migrates: [['tell("Gone")\n', 'tell(say("Gone"))\n']],
    leaves: ['tell(f"Hello {name}")\n'],
  });
});
