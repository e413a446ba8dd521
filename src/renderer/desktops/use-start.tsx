import type { Named } from "../../common/model";
import { CANCELLED, errorData } from "../api/errors";
import { useTRPCClient } from "../api/trpc";
import { BookingDialog } from "../bookings/booking-dialog";
import { useOpenDialog } from "../components";
import { useBatchToasts } from "./use-batch-toasts";

/** Returns a function that opens the booking dialog. It resolves to true if the desktops were booked and started. */
function useBook(): (desktops: Named[]) => Promise<boolean> {
  const openDialog = useOpenDialog();
  return (desktops) =>
    new Promise((resolve) =>
      openDialog((close) => (
        <BookingDialog
          desktops={desktops}
          onClose={(booked) => {
            close();
            resolve(booked);
          }}
        />
      )),
    );
}

export function useStart(): (desktops: Named[]) => Promise<unknown> {
  const client = useTRPCClient();
  const showFailures = useBatchToasts();
  const book = useBook();
  return (desktops) => {
    const starting = client.desktops.start.mutate({ ids: desktops.map(({ id }) => id) }).then((results) => {
      const unbooked = results.filter(({ error }) => error?.code === "booking-needed");
      if (unbooked.length > 0) void book(unbooked);
      return results.filter((result) => !unbooked.includes(result));
    });
    return showFailures(desktops, starting);
  };
}

/** Runs a call that may start a desktop. If that needs a booking, asks for one and runs it again. */
export function useWithBooking(): <T>(desktop: Named, call: () => Promise<T>) => Promise<T> {
  const book = useBook();
  return (desktop, call) =>
    call().catch(async (error: unknown) => {
      if (errorData(error).code !== "booking-needed") throw error;
      if (await book([desktop])) return call();
      throw CANCELLED;
    });
}
