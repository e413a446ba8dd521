import { apiKeyStatus, deleteApiKey } from "./api-key";
import { accountDetails, changeEmail } from "./email";
import { changePassword, passwordPolicy } from "./password";

/** The actions on the user's own account, as `account.loadSettings()` offers them. */
export const accountSettingsActions = {
  details: accountDetails,
  passwordPolicy,
  changePassword,
  changeEmail,
  apiKeyStatus,
  deleteApiKey,
};
