export { Button, IconButton } from "./button";
export { Checkbox, RadioCards, SegmentedControl, Switch } from "./choices";
export { classNames } from "./class-names";
export { CopyButton, useCopy } from "./copy";
export { Dialog, FormDialog } from "./dialog";
export { useOpenDialog } from "./dialog-host";
export { download } from "./download";
export { useFailureToast, useShowError, useShowErrorAbout } from "./error-toast";
export { Badge, Banner, ErrorBanner, reveal, StateBadge, type Tone, ToneIcon } from "./feedback";
export {
  FieldGroup,
  Input,
  SearchInput,
  Select,
  SelectField,
  TextArea,
  TextField,
} from "./fields";
export { DescriptionList, FieldColumns, FlexRow, Muted, Page, Section, Spacer, Stack } from "./layout";
export { Logo } from "./logo";
export { Menu, type MenuItem, Popover } from "./menu";
export { DESCRIPTION_LIMITS, NAME_LIMITS } from "./name-limits";
export { PasswordField } from "./password-field";
export { PathField } from "./path-field";
export { ProgressBar, Spinner } from "./progress";
export { readBase64 } from "./read-base64";
export { EmptyState, ErrorBoundary, ErrorState, Loaded, LoadingState } from "./states";
export { DataTable, type DataTableColumn } from "./table";
export { useToast } from "./toast";
export { unquote } from "./unquote";
export { useDialogMutation } from "./use-dialog-mutation";
export { type FieldBinding, type FormState, useFormValues } from "./use-form-values";
