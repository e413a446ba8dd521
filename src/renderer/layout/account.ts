import { createContext, useContext } from "react";

export interface Account {
  /** Differs for each server and user. When it changes, the window forgets all that it showed. */
  key: string;
  /** Anyone above a student: may make templates, media and classes. */
  isTeacher: boolean;
  /** The server's host, for prompts that must name it. */
  server: string;
}

export const AccountContext = createContext<Account>({ key: "", isTeacher: false, server: "" });

export function useAccount(): Account {
  return useContext(AccountContext);
}
