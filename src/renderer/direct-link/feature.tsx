import { Link } from "lucide-react";
import { useOpenDialog } from "../components";
import { useLabels } from "../i18n";
import type { Feature } from "../layout";
import { DirectLinkDialog } from "./direct-link-dialog";

export const feature: Feature = {
  useDesktopActions() {
    const t = useLabels("directLink");
    const openDialog = useOpenDialog();
    return (desktop) => [
      {
        id: "direct-link",
        place: "share",
        order: 40,
        icon: Link,
        label: `${t("menu")}…`,
        run: () => openDialog((close) => <DirectLinkDialog desktop={desktop} onClose={close} />),
      },
    ];
  },
};
