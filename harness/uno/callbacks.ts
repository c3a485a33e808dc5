import { UsageError } from '../support/errors.js';
import { isSlipFor } from '../support/suggest.js';
import type { Session } from './session.js';
import { UnoError } from './uno-error.js';
import { decode, encode, methodNames } from './values.js';
import type { CallbackRequest, Tagged } from './wire.js';

/** The TypeScript objects that a session has handed to the office, and the calls that come back to them. */
export class Callbacks {
  readonly #objects: object[] = [];
  /** The office swallows what listeners throw, so errors wait here until the call that caused them returns. */
  #errors: unknown[] = [];

  constructor(private readonly session: Session) {}

  numberOf(object: object): number {
    const known = this.#objects.indexOf(object);
    return known >= 0 ? known : this.#objects.push(object) - 1;
  }

  /** A UNO object with these interfaces, whose methods are those of `object`. */
  implement(object: object, interfaces: readonly string[]): unknown {
    const what = (): string => `implement(${interfaces.join(', ')})`;
    return decode(
      this.session,
      this.session.request('implement', [this.numberOf(object), interfaces], { what }),
      undefined,
    );
  }

  serve(request: CallbackRequest): object {
    const earlier = this.#errors;
    // An earlier callback's error must not surface in a call that this one makes.
    this.#errors = [];
    try {
      return this.#answer(request);
    } catch (error) {
      earlier.push(error);
      return {};
    } finally {
      this.#errors = [...earlier, ...this.#errors];
    }
  }

  release(): void {
    this.#objects.length = 0;
  }

  rethrow(): void {
    if (this.#errors.length > 0) throw this.#errors.splice(0)[0];
  }

  #answer(request: CallbackRequest): object {
    try {
      return { value: encode(this.session, this.#run(request)) };
    } catch (error) {
      const fields = UnoError.intendedFields(error);
      if (!fields) throw error;
      return { exception: { ...(encode(this.session, fields) as Tagged), s: (error as UnoError).type } };
    }
  }

  #run({ object, call, isVoid, get, set, misuse, arguments: wires = [] }: CallbackRequest): unknown {
    if (misuse !== undefined) throw new UsageError(`A callback's answer does not fit UNO: in ${misuse}.`);
    const target = this.#objects[object] as Record<string, unknown>;
    const args = wires.map((wire) => decode(this.session, wire, undefined));
    if (get !== undefined) return target[get];
    if (set !== undefined) return void (target[set] = args[0]);
    const implementation = target[call!];
    if (typeof implementation !== 'function') {
      // A listener need not have the methods that it has no use for, but a misspelt one must not go unheard.
      const near = methodNames(target).find((name) => isSlipFor(name, call!));
      if (isVoid && near === undefined) return undefined;
      throw new UsageError(
        `The office called ${call}(), which the object does not implement.${near ? ` It has '${near}'.` : ''}`,
      );
    }
    const result: unknown = implementation.apply(target, args);
    if (result instanceof Promise) {
      result.catch(() => undefined);
      throw new UsageError(`${call}() returned a promise. The office waits for a callback, so it cannot be async.`);
    }
    return isPlainData(result) ? result : undefined;
  }
}

/** An arrow function such as `() => expect(x).toBe(1)` returns something by accident. */
const isPlainData = (value: unknown): boolean => typeof value !== 'function' && typeof value !== 'symbol';
