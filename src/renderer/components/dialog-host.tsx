import { createContext, Fragment, type ReactNode, useCallback, useContext, useRef, useState } from "react";

type OpenDialog = (render: (close: () => void) => ReactNode) => void;

const OpenDialogContext = createContext<OpenDialog>(() => {
  throw new Error("A dialog needs a DialogHost above it");
});

/** Renders the open dialogs. A dialog lives here because its opener may be unmounted while it is open. */
export function DialogHost({ children }: { children: ReactNode }): ReactNode {
  const [dialogs, setDialogs] = useState<{ id: number; node: ReactNode }[]>([]);
  const lastId = useRef(0);
  const open = useCallback<OpenDialog>((render) => {
    const id = ++lastId.current;
    const node = render(() => setDialogs((all) => all.filter((dialog) => dialog.id !== id)));
    setDialogs((all) => [...all, { id, node }]);
  }, []);
  return (
    <OpenDialogContext value={open}>
      {children}
      {dialogs.map(({ id, node }) => (
        <Fragment key={id}>{node}</Fragment>
      ))}
    </OpenDialogContext>
  );
}

/** Returns a function that opens a dialog: `openDialog((close) => <MyDialog onClose={close} />)`. */
export function useOpenDialog(): OpenDialog {
  return useContext(OpenDialogContext);
}
