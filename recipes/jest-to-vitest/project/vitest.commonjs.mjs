// Module mocks for CommonJS tests. Those of Vitest reach only what is imported, and these what is required.
// Each test file runs in a worker of its own, so they end with it.
import Module from "node:module";
import { vi } from "vitest";

const factories = new Map();
const instances = new Map();

// oxlint-disable-next-line typescript/unbound-method
const load = Module.prototype.require;
Module.prototype.require = function (path) {
  const id = factories.size > 0 && this.filename ? idOf(Module.createRequire(this.filename), path) : undefined;
  if (!factories.has(id)) return load.call(this, path);
  if (!instances.has(id)) instances.set(id, factories.get(id)());
  return instances.get(id);
};

/** Takes a test file's own `require`, from which its paths are resolved. */
export function mocksFor(require) {
  const requireActual = (path) => load.call(new Module(import.meta.url), require.resolve(path));
  const createMockFromModule = (path) => vi.mockObject(requireActual(path));

  function resetModules() {
    instances.clear();
    for (const id of Object.keys(require.cache)) if (!id.endsWith(".node")) delete require.cache[id];
  }

  return {
    requireActual,
    createMockFromModule,
    resetModules,
    requireMock: (path) => (factories.has(idOf(require, path)) ? require(path) : createMockFromModule(path)),
    /** Unlike vi.mock, it is not hoisted, so it has to come before the `require`. */
    mock(path, factory = () => createMockFromModule(path)) {
      factories.set(idOf(require, path), factory);
    },
    unmock(path) {
      factories.delete(idOf(require, path));
    },
    isolateModules(work) {
      const [cached, made] = [{ ...require.cache }, [...instances]];
      resetModules();
      try {
        work();
      } finally {
        resetModules();
        Object.assign(require.cache, cached);
        for (const [id, instance] of made) instances.set(id, instance);
      }
    },
  };
}

/** A module that cannot be found goes by its name, so it can still be mocked with a factory. */
function idOf(require, path) {
  try {
    return require.resolve(path).replace(/^node:/, "");
  } catch {
    return path;
  }
}
