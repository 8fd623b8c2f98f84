import { InputError } from "../codemods/errors.ts";
import { ModelError, openModel, type Model, type ModelOptions } from "../model/model.ts";

/** Undefined if the options name no model. Settings that cannot work are bad input, like any other. */
export function namedModel(options: ModelOptions | undefined, cacheFolder: string | undefined): Model | undefined {
  try {
    return openModel({ ...options, cacheFolder });
  } catch (error) {
    throw error instanceof ModelError ? new InputError(error.message) : error;
  }
}
