/** Resolves at Ctrl+C, at a request to end, or when the Pecan that started this process is gone. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    // The handlers stay, because npm passes on a Ctrl+C that the terminal has already sent.
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
    process.once("disconnect", resolve);
  });
}
