export const labels = {
  states: {
    Stopped: "Stopped",
    Starting: "Starting",
    WaitingIP: "Running",
    Started: "Running",
    "Shutting-down": "Shutting down",
    Stopping: "Stopping",
    Failed: "Failed",
    Creating: "Creating",
    CreatingAndStarting: "Creating",
    Updating: "Updating",
    Verifying: "Checking",
    Downloading: "Downloading",
    Maintenance: "In maintenance",
    Paused: "Paused",
    Unknown: "Unknown",
  },
} as const;
