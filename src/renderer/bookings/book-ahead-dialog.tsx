import { skipToken, useQuery, useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { toIsardError } from "../../common/errors";
import { localTime } from "../../common/formats";
import { parseTime } from "../../common/typed-times";
import type { Outputs } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import {
  Banner,
  Button,
  DescriptionList,
  FieldColumns,
  FieldGroup,
  FlexRow,
  FormDialog,
  Loaded,
  SelectField,
  TextField,
  useDialogMutation,
  useToast,
} from "../components";
import { useFormats, useLabels } from "../i18n";

const MINUTE_MS = 60_000;
/** A suggested booking begins on a quarter of an hour, and lasts an hour if the span and the limit allow. */
const SUGGESTION = { stepMs: 15 * MINUTE_MS, minutes: 60 };

type Calendar = Outputs["desktops"]["bookings"]["calendar"];

/** The values of the two `datetime-local` fields. */
interface Times {
  from: string;
  until: string;
}

/** Books a GPU for later. `id` is the desktop or class that is chosen at first. */
export function BookAheadDialog({ id, onClose }: { id?: string; onClose: () => void }): ReactNode {
  const t = useLabels("bookAhead");
  const formats = useFormats();
  const toast = useToast();
  const queryClient = useQueryClient();
  const client = useTRPCClient();
  const { bookings } = useTRPC().desktops;
  const bookable = useQuery(bookings.bookable.queryOptions(undefined, { gcTime: 0 }));
  const choices = [
    ...(bookable.data?.desktops ?? []).map(({ id, name }) => ({ value: id, label: name, target: { desktop: { id } } })),
    ...(bookable.data?.classes ?? []).map(({ id, name }) => ({
      value: id,
      label: t("classNamed", { name }),
      target: { class: { id } },
    })),
  ];
  const [chosenId, setChosenId] = useState(id);
  const chosen = chosenId ? choices.find(({ value }) => value === chosenId) : choices[0];
  const calendar = useQuery(bookings.calendar.queryOptions(chosen?.target ?? skipToken, { gcTime: 0 }));
  const [typed, setTyped] = useState<Times>();
  const times = typed ?? suggest(calendar.data, calendar.data?.free[0]);
  const book = useDialogMutation(
    async ({ from, until }: Times, options) =>
      chosen &&
      client.desktops.bookings.add.mutate(
        { target: chosen.target, from: withZone(from), until: withZone(until) },
        options,
      ),
    {
      onSuccess(made) {
        const [first] = made ?? [];
        if (first)
          toast({
            tone: "success",
            title: t("booked", { name: first.name, start: formats.when(first.start), end: formats.when(first.end) }),
          });
        onClose();
      },
      onSettled: () => void queryClient.invalidateQueries(bookings.pathFilter()),
    },
  );
  const timeField = (key: keyof Times): ReactNode => (
    <TextField
      type="datetime-local"
      required
      label={t(key)}
      // The field orders day and month by the system's language, so the hint spells the date out.
      hint={times[key] && formats.when(times[key])}
      value={times[key]}
      onChange={(value) => setTyped({ ...times, [key]: value })}
    />
  );
  return (
    <FormDialog
      title={t("title")}
      description={t("explained")}
      submitLabel={t("book")}
      canSubmit={calendar.data !== undefined}
      busy={book.isPending}
      error={book.error}
      onSubmit={() => book.mutate(times)}
      onClose={onClose}
    >
      <Loaded query={bookable}>
        {() =>
          chosen ? (
            <>
              <SelectField label={t("what")} options={choices} value={chosen.value} onChange={setChosenId} />
              <FieldColumns>
                {timeField("from")}
                {timeField("until")}
              </FieldColumns>
              <Loaded query={calendar}>{(found) => <FreeTimes calendar={found} onChoose={setTyped} />}</Loaded>
            </>
          ) : (
            <Banner>{t("nothingToBook")}</Banner>
          )
        }
      </Loaded>
    </FormDialog>
  );
}

function FreeTimes({ calendar, onChoose }: { calendar: Calendar; onChoose: (times: Times) => void }): ReactNode {
  const t = useLabels("bookAhead");
  const tBookings = useLabels("bookings");
  const formats = useFormats();
  const { maxMinutes, maxBookings, noticeMinutes } = calendar.limits;
  const duration = (count: number | null): string | null =>
    count ? (count % 60 === 0 ? tBookings("hours", { count: count / 60 }) : tBookings("minutes", { count })) : null;
  return (
    <>
      {calendar.free.length === 0 ? (
        <Banner tone="warning">{t("noneFree")}</Banner>
      ) : (
        <FieldGroup label={t("free")} hint={t("timeZone", { zone: Intl.DateTimeFormat().resolvedOptions().timeZone })}>
          <FlexRow>
            {calendar.free.map((span) => (
              <Button key={span.start} size="small" onClick={() => onChoose(suggest(calendar, span))}>
                {t(span.displacesOthers ? "displacingSpan" : "span", {
                  start: formats.when(span.start),
                  end: formats.when(span.end),
                })}
              </Button>
            ))}
          </FlexRow>
        </FieldGroup>
      )}
      <DescriptionList
        items={[
          [t("longest"), duration(maxMinutes)],
          [t("notice"), duration(noticeMinutes)],
          [t("most"), maxBookings],
        ]}
      />
    </>
  );
}

function suggest(calendar: Calendar | undefined, span: Calendar["free"][number] | undefined): Times {
  if (!calendar || !span) return { from: "", until: "" };
  const [first, last] = [Date.parse(span.start), Date.parse(span.end)];
  const rounded = Math.ceil(first / SUGGESTION.stepMs) * SUGGESTION.stepMs;
  const start = rounded < last ? rounded : first;
  const minutes = Math.min(SUGGESTION.minutes, calendar.limits.maxMinutes ?? SUGGESTION.minutes);
  const toField = (time: number): string => localTime(new Date(time).toISOString())?.replace(" ", "T") ?? "";
  return { from: toField(start), until: toField(Math.min(start + minutes * MINUTE_MS, last)) };
}

/** A field's time in UTC. The page converts it, since a browser's time zone can differ from that of `isard ui`. */
function withZone(value: string): string {
  try {
    return parseTime(value, new Date()).toISOString();
  } catch (error) {
    throw toIsardError(error).describe("app");
  }
}
