// Between the errors that a System throws and the program's errno.

/** WASI's numbers for the causes that files and pipes can have. */
const NUMBERS = {
  EACCES: 2,
  EBADF: 8,
  EBUSY: 10,
  EDQUOT: 19,
  EEXIST: 20,
  EFBIG: 22,
  EINVAL: 28,
  EIO: 29,
  EISDIR: 31,
  ELOOP: 32,
  EMFILE: 33,
  ENAMETOOLONG: 37,
  ENFILE: 41,
  ENOENT: 44,
  ENOEXEC: 45,
  ENOMEM: 48,
  ENOSPC: 51,
  ENOTDIR: 54,
  ENOTSUP: 58,
  ENXIO: 60,
  EPERM: 63,
  EPIPE: 64,
  EROFS: 69,
  ESPIPE: 70,
} as const;

type Code = keyof typeof NUMBERS;

export function fail(code: Code): never {
  throw Object.assign(new Error(code), { code });
}

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}

/** An error with no code is a fault of the host itself, and is thrown on. */
export function errorNumber(error: unknown): number {
  const code = codeOf(error);
  if (code === undefined) {
    throw error;
  }
  return code in NUMBERS ? NUMBERS[code as Code] : NUMBERS.EIO;
}
