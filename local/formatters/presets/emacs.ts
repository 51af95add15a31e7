import { posix } from 'node:path';
import { memoized } from '../../../engine/basics/memoized.ts';
import { foldersAbove } from '../../../engine/settings/paths.ts';
import { decodeSettings } from '../../../engine/settings/text.ts';
import { placeOf } from '../recipe.ts';
import type { Preset } from './preset.ts';

const DIR_LOCALS = '.dir-locals.el';

// Visiting the file would let it choose modes and set any variable, so it is read into a plain buffer.
// Debian's erlang-mode is on the load path already. Elsewhere it is a package, or part of OTP.
const SCRIPT = String.raw`;; -*- lexical-binding: t -*-
(unless (require 'erlang nil t)
  (package-initialize)
  (unless (require 'erlang nil t)
    (when (executable-find "erl")
      (push (car (process-lines "erl" "-noshell" "-eval" "io:put_chars(code:lib_dir(tools)), io:put_chars(\"/emacs\"), halt()."))
            load-path))
    (unless (require 'erlang nil t)
      (message "erlang-mode is not installed")
      (kill-emacs 1))))

(defun efmt-bot-layout-variable-p (entry)
  (and (string-match-p "\\${'`'}\\(erlang-.*indent.*\\|indent-tabs-mode\\|tab-width\\|comment-column\\)\\'"
                       (symbol-name (car entry)))
       (or (integerp (cdr entry)) (booleanp (cdr entry)))))

(advice-add 'hack-local-variables-filter :override
            (lambda (variables _folder)
              (dolist (entry variables)
                (when (efmt-bot-layout-variable-p entry)
                  (setf (alist-get (car entry) file-local-variables-alist) (cdr entry))))))

(let* ((file (expand-file-name (pop command-line-args-left)))
       (bytes (with-temp-buffer (set-buffer-multibyte nil) (insert-file-contents-literally file) (buffer-string)))
       (coding (if (memq 'eight-bit (find-charset-string (decode-coding-string bytes 'utf-8-unix)))
                   'latin-1-unix
                 'utf-8-unix)))
  (with-temp-buffer
    (insert (decode-coding-string bytes coding))
    (condition-case failure
        (let ((buffer-file-name file)
              (inhibit-message t))
          (erlang-mode)
          (erlang-indent-current-buffer))
      (error (message "%s" (error-message-string failure))
             (kill-emacs 1)))
    (let ((coding-system-for-write coding))
      (write-region nil nil file nil 'quiet))))
`;

export const emacs: Preset = {
  program: 'emacs',
  prepare({ read }) {
    const localsIn = memoized((folder) => {
      const path = posix.join(folder, DIR_LOCALS);
      const file = read(path);
      return file && { [placeOf(path)]: decodeSettings(file) };
    });
    return (path) => ({
      args: ['--batch', '--load', 'indent.el', placeOf(path)],
      // Without one, Emacs would go on looking above the temporary folder.
      files: { 'indent.el': SCRIPT, [DIR_LOCALS]: '()', ...foldersAbove(path).map(localsIn).find(Boolean) },
    });
  },
};
