import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { listFiles } from "../../project/list-files.ts";

/** Of Python 3.11 to 3.14. */
const STANDARD_LIBRARY = new Set(
  `
  __future__ _thread abc aifc annotationlib antigravity argparse array ast asynchat asyncio asyncore atexit audioop
  base64 bdb binascii bisect builtins bz2 cProfile calendar cgi cgitb chunk cmath cmd code codecs codeop collections
  colorsys compileall compression concurrent configparser contextlib contextvars copy copyreg crypt csv ctypes curses
  dataclasses datetime dbm decimal difflib dis distutils doctest email encodings ensurepip enum errno faulthandler
  fcntl filecmp fileinput fnmatch fractions ftplib functools gc genericpath getopt getpass gettext glob graphlib grp
  gzip hashlib heapq hmac html http idlelib imaplib imghdr imp importlib inspect io ipaddress itertools json keyword
  lib2to3 linecache locale logging lzma mailbox mailcap marshal math mimetypes mmap modulefinder msilib msvcrt
  multiprocessing netrc nis nntplib nt ntpath nturl2path numbers opcode operator optparse os ossaudiodev pathlib pdb
  pickle pickletools pipes pkgutil platform plistlib poplib posix posixpath pprint profile pstats pty pwd py_compile
  pyclbr pydoc pydoc_data pyexpat queue quopri random re readline reprlib resource rlcompleter runpy sched secrets
  select selectors shelve shlex shutil signal site smtpd smtplib sndhdr socket socketserver spwd sqlite3 sre_compile
  sre_constants sre_parse ssl stat statistics string stringprep struct subprocess sunau symtable sys sysconfig syslog
  tabnanny tarfile telnetlib tempfile termios textwrap this threading time timeit tkinter token tokenize tomllib trace
  traceback tracemalloc tty turtle turtledemo types typing unicodedata unittest urllib uu uuid venv warnings wave
  weakref webbrowser winreg winsound wsgiref xdrlib xml xmlrpc zipapp zipfile zipimport zlib zoneinfo`.split(/\s+/),
);
const REQUIREMENTS =
  /(^|\/)(pyproject\.toml|setup\.(py|cfg)|Pipfile|environment\.ya?ml|requirements[^/]*(\/[^/]+)?\.(txt|in))$/;

export function isStandard(module: string): boolean {
  return STANDARD_LIBRARY.has(module.split(".")[0]!);
}

/**
 * Whether an import names nothing of the standard library, the project or its requirements. A package's name need not
 * be its module's, so one that any file of the project imports counts as present too.
 */
export function lacksModule(root: string, fromPath: string, specifier: string): boolean {
  const [, dots = "", name = ""] = /^(\.*)(\w*)/.exec(specifier)!;
  if (!name || (!dots && isStandard(name))) return false;
  const files = listFiles(root);
  if (dots) {
    const place = posix.join(fromPath, "../".repeat(dots.length), name);
    return !files.some((path) => path.startsWith(`${place}.py`) || path.startsWith(`${place}/`));
  }

  const isOwn = new RegExp(`(^|/)${name}(/.*)?\\.pyi?$`);
  const isRequired = new RegExp(`(?<![a-z0-9])${name.replaceAll("_", "[-_.]")}(?![a-z0-9])`, "i");
  const isImported = new RegExp(`^[ \\t]*(import|from) ${name}\\b`, "m");
  const holds = (path: string, pattern: RegExp): boolean => pattern.test(readFileSync(join(root, path), "latin1"));
  return !(
    files.some((path) => isOwn.test(path) || (REQUIREMENTS.test(path) && holds(path, isRequired))) ||
    files.some((path) => path.endsWith(".py") && holds(path, isImported))
  );
}
