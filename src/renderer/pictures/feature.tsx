import { Image } from "lucide-react";
import { isOff } from "../../common/states";
import { useOpenDialog } from "../components";
import { useLabels } from "../i18n";
import { type Feature, useCan } from "../layout";
import { PictureDialog } from "./picture-dialog";

export const feature: Feature = {
  useDesktopActions() {
    const t = useLabels("pictures");
    const stopFirst = useLabels("templates")("stopFirst");
    const openDialog = useOpenDialog();
    const can = useCan();
    return (desktop) => {
      if (!can("edit-desktop", desktop)) return [];
      const disabled = !isOff(desktop);
      const run = (): void => openDialog((close) => <PictureDialog desktop={desktop} onClose={close} />);
      return [
        {
          id: "picture",
          place: "manage",
          order: 73,
          icon: Image,
          label: `${t("menu")}…`,
          hint: disabled ? stopFirst : undefined,
          disabled,
          run,
        },
      ];
    };
  },
};
