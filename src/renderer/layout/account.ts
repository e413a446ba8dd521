import { createContext, useContext } from "react";

export interface SignedInAccount {
  /** Differs for each server and user. When it changes, the window forgets all that it showed. */
  key: string;
  /** Anyone above a student: may make templates, media and classes. */
  isTeacher: boolean;
  /** The server's host, for prompts that must name it. */
  server: string;
}

export const SignedInAccountContext = createContext<SignedInAccount>({ key: "", isTeacher: false, server: "" });

export function useAccount(): SignedInAccount {
  return useContext(SignedInAccountContext);
}
