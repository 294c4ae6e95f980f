import { Cancelled, type RemoteCompiler } from "./remote-compiler";

const PAUSE_MILLISECONDS = 60;
const PATIENCE_MILLISECONDS = 400;

/** Runs `update` after changes, one run at a time, and gives up a slow run that is out of date. */
export class Updater {
  private timer: number | undefined;
  private isRunning = false;
  private isWanted = false;

  constructor(
    private readonly compiler: RemoteCompiler,
    private readonly update: () => Promise<void>,
    private readonly onFailure: (error: Error) => void,
  ) {}

  /** `isObsolete` tells whether the work that the compiler has in hand is of no more use. */
  request(isObsolete: () => boolean): void {
    this.isWanted = true;
    document.body.ariaBusy = "true";
    clearTimeout(this.timer);
    this.timer = this.isRunning
      ? window.setTimeout(() => isObsolete() && this.compiler.stop(), PATIENCE_MILLISECONDS)
      : window.setTimeout(() => void this.run(), PAUSE_MILLISECONDS);
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    while (this.isWanted) {
      this.isWanted = false;
      await this.update().catch((error) => error instanceof Cancelled || this.onFailure(error));
      clearTimeout(this.timer);
    }
    this.isRunning = false;
    document.body.ariaBusy = "false";
  }
}
