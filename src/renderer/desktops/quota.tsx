import { useQuery } from "@tanstack/react-query";
import { Gauge } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { isOff } from "../../common/states";
import type { Desktop, Quota, QuotaItem } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { Button, FlexRow, Muted, Popover, ProgressBar, Spacer, Stack } from "../components";
import { useFormats, useLabels } from "../i18n";
import { useCan } from "../layout";

const ITEMS: QuotaItem[] = ["running", "desktops", "temporary", "vcpus", "memoryGiB", "diskGiB"];

/** The server keeps a quota's figures for five seconds. */
const SERVER_CACHE_MS = 5500;

export function QuotaButton({ desktops }: { desktops: Desktop[] }): ReactNode {
  const t = useLabels("quota");
  const formats = useFormats();
  const can = useCan();
  const quota = useQuota(`${desktops.length} ${desktops.filter(isOff).length}`);
  if (!quota) return null;
  const figure = (item: QuotaItem): string => {
    const { used, limit } = quota[item];
    return limit === null
      ? t("unlimited", { used: formats.number(used) })
      : t("of", { used: formats.number(used), limit: formats.number(limit) });
  };
  const items = [...ITEMS];
  if (can("manage-templates")) items.push("templates");
  if (can("manage-media")) items.push("media");
  const summary = quota.desktops.limit === null ? t("quota") : `${t("quota")}: ${figure("desktops")}`;
  return (
    <Popover
      label={t("quota")}
      trigger={
        <Button variant="ghost" icon={Gauge}>
          {summary}
        </Button>
      }
    >
      <Stack gap={12}>
        <h2>{t("quota")}</h2>
        {items.map((item) => {
          const { used, limit } = quota[item];
          return (
            <Stack key={item} gap={4}>
              <FlexRow>
                {t(item)}
                <Spacer />
                <Muted>{figure(item)}</Muted>
              </FlexRow>
              {limit !== null && (
                <ProgressBar
                  label={t(item)}
                  fraction={limit ? used / limit : 1}
                  tone={used >= limit ? "warning" : "accent"}
                />
              )}
            </Stack>
          );
        })}
      </Stack>
    </Popover>
  );
}

/** Returns the quota. It is refetched only after `usage` changes, so that an idle window sends no requests. */
function useQuota(usage: string): Quota | undefined {
  const { data, refetch } = useQuery(useTRPC().desktops.quota.queryOptions());
  const read = useRef(usage);
  useEffect(() => {
    if (usage === read.current) return;
    const timer = setTimeout(() => {
      read.current = usage;
      void refetch();
    }, SERVER_CACHE_MS);
    return () => clearTimeout(timer);
  }, [usage, refetch]);
  return data;
}
