import * as z from "zod/mini";
import { LANGUAGES } from "../../common/messages/languages";
import { KEYBOARD_LAYOUTS } from "../../common/rdp";
import { Emitter, type Storage, type StoredFile } from "../services";

const choices = {
  language: z.enum(["system", ...LANGUAGES]),
  theme: z.enum(["system", "light", "dark"]),
  view: z.enum(["cards", "table"]),
  sort: z.string().check(z.maxLength(40)),
  notifications: z.boolean(),
  /** Whether closing the window leaves the app running in the tray. */
  closeToTray: z.boolean(),
  terminalFontSize: z.int().check(z.minimum(8), z.maximum(32)),
  /** Whether a screen reader gets the terminal's text. It is off by default, since it slows heavy output. */
  terminalScreenReader: z.boolean(),
  /** The guest's keyboard layout in the RDP console. Until one is chosen, it follows the language. */
  rdpKeyboardLayout: z.optional(z.enum(KEYBOARD_LAYOUTS)),
};

export const preferenceChange = z.partial(z.object(choices));

// The stored file's schema. Each bad value gets its own default, so that one of them does not reset the whole file.
const stored = z.object({
  language: z.catch(choices.language, "system"),
  theme: z.catch(choices.theme, "system"),
  view: z.catch(choices.view, "cards"),
  sort: z.catch(choices.sort, "name"),
  notifications: z.catch(choices.notifications, true),
  closeToTray: z.catch(choices.closeToTray, false),
  terminalFontSize: z.catch(choices.terminalFontSize, 14),
  terminalScreenReader: z.catch(choices.terminalScreenReader, false),
  rdpKeyboardLayout: z.catch(choices.rdpKeyboardLayout, undefined),
  /** Desktop ids by account. */
  favourites: z._default(z.record(z.string(), z.array(z.string())), () => ({})),
});

export type Preferences = z.infer<typeof stored>;
export type PreferenceChange = z.infer<typeof preferenceChange>;

export class PreferenceStore {
  readonly changes = new Emitter<Preferences>();
  private readonly file: StoredFile<Preferences>;
  /** The favourites of a session that is not remembered, by account. They are used in place of the stored ones. */
  private readonly inMemoryFavourites = new Map<string, string[]>();

  constructor(storage: Storage) {
    this.file = storage.file({
      name: "app-preferences.json",
      format: 1,
      parse: (value) => stored.parse(value),
      empty: () => stored.parse({}),
    });
  }

  async read(): Promise<Preferences> {
    return this.withInMemoryFavourites(await this.file.read());
  }

  change(change: PreferenceChange): Promise<Preferences> {
    return this.update((current) => ({ ...current, ...change }));
  }

  async setFavourite(account: string, id: string, favourite: boolean, { remember = true } = {}): Promise<Preferences> {
    const changedIds = ({ favourites }: Preferences): string[] => {
      const others = new Map(Object.entries(favourites)).get(account)?.filter((each) => each !== id) ?? [];
      return favourite ? [...others, id] : others;
    };
    if (!remember) {
      this.inMemoryFavourites.set(account, changedIds(this.withInMemoryFavourites(await this.file.read())));
      return this.read();
    }
    this.inMemoryFavourites.delete(account);
    return this.update((current) => ({
      ...current,
      favourites: { ...current.favourites, [account]: changedIds(current) },
    }));
  }

  forgetInMemoryFavourites(): void {
    this.inMemoryFavourites.clear();
  }

  private withInMemoryFavourites(preferences: Preferences): Preferences {
    return {
      ...preferences,
      favourites: { ...preferences.favourites, ...Object.fromEntries(this.inMemoryFavourites) },
    };
  }

  private async update(change: (current: Preferences) => Preferences): Promise<Preferences> {
    const preferences = this.withInMemoryFavourites(await this.file.update(change));
    this.changes.emit(preferences);
    return preferences;
  }
}
