;;; show.el --- Shows what one of the Emacs scenes holds  -*- lexical-binding: t -*-

(require 'seq)

(setq native-comp-deferred-compilation nil
      resize-mini-windows nil
      window-resize-pixelwise t)

(defun themeshot-command () (interactive))

(defun themeshot-keymap (items &optional title)
  (append '(keymap) (and title (list title)) (mapcar #'themeshot-item items)))

(defun themeshot-item (item)
  (let-alist (if (stringp item) `((label . ,item)) item)
    `(,(gensym) menu-item ,.label ,(if .items (themeshot-keymap .items) 'themeshot-command)
      :enable ,(not (eq .enabled :false))
      ,@(and .keys `(:keys ,.keys))
      ,@(and .button `(:button (,(intern (concat ":" .button)) . ,.selected))))))

(defun themeshot-fill (lines)
  (let ((cursor (point-min)))
    (seq-doseq (line lines)
      (seq-doseq (run (if (stringp line) (list line) line))
        (let-alist (if (stringp run) `((text . ,run)) run)
          (when .cursor (setq cursor (point)))
          (insert (propertize .text 'face (and .face (intern .face))))))
      (insert "\n"))
    (goto-char cursor)))

(defun themeshot-show (file)
  "Show the scene in the JSON file FILE, and say so on stderr."
  (let-alist (with-temp-buffer (insert-file-contents file) (json-parse-buffer :object-type 'alist))
    (blink-cursor-mode 0)
    (tooltip-mode 0)
    (switch-to-buffer (or .buffer "notes"))
    (setq mode-line-format '(" U:**-  " (:propertize "%b" face bold) "   All L1"))
    (themeshot-fill .lines)
    (message (and .prompt (propertize .prompt 'face 'minibuffer-prompt)))
    ;; Long messages at start-up have made the minibuffer taller.
    (window-resize (minibuffer-window) (- (frame-char-height) (window-pixel-height (minibuffer-window))) nil nil t)
    (redisplay t)
    (princ "ready\n" #'external-debugging-output)
    (cond (.items (x-popup-menu `((20 20) ,(selected-frame)) (themeshot-keymap .items .title)))
          (.buttons (x-popup-dialog t (cons .message (mapcar (lambda (label) (cons label t)) .buttons)))))))
