/* windows PPM [X Y]: waits until the topmost window is drawn, with the pointer at X, Y in it. Then writes its picture,
   border included, and prints the rectangle of each mapped window in it. */
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PAUSE = 60000, STEADY_ROUNDS = 6 };

static Display *display;

static XWindowAttributes attributes_of(Window window) {
  XWindowAttributes found = {0};
  XGetWindowAttributes(display, window, &found);
  return found;
}

static Window topmost(void) {
  Window root, parent, *children, found = None;
  unsigned count;
  XQueryTree(display, DefaultRootWindow(display), &root, &parent, &children, &count);
  for (unsigned i = 0; i < count; i++)
    if (attributes_of(children[i]).map_state == IsViewable) found = children[i];
  return found;
}

static void print_tree(Window window, int left, int top) {
  XWindowAttributes own = attributes_of(window);
  Window root, parent, *children;
  unsigned count;
  if (own.map_state != IsViewable) return;
  int x = left + own.x, y = top + own.y, border = own.border_width;
  printf("%d %d %d %d\n", x, y, own.width + 2 * border, own.height + 2 * border);
  XQueryTree(display, window, &root, &parent, &children, &count);
  for (unsigned i = 0; i < count; i++) print_tree(children[i], x + border, y + border);
}

static XImage *picture_of(Window window) {
  XWindowAttributes own = attributes_of(window);
  int border = own.border_width;
  return XGetImage(display, window, -border, -border, own.width + 2 * border, own.height + 2 * border, AllPlanes, ZPixmap);
}

static XImage *steady_picture(Window window) {
  XImage *last = picture_of(window);
  for (int rounds = 0; rounds < STEADY_ROUNDS;) {
    usleep(PAUSE);
    XImage *next = picture_of(window);
    int same = next->width == last->width && next->height == last->height &&
               !memcmp(next->data, last->data, next->bytes_per_line * next->height);
    rounds = same ? rounds + 1 : 0;
    XDestroyImage(last);
    last = next;
  }
  return last;
}

static void write_ppm(XImage *image, const char *path) {
  FILE *file = fopen(path, "wb");
  fprintf(file, "P6 %d %d 255\n", image->width, image->height);
  for (int y = 0; y < image->height; y++)
    for (int x = 0; x < image->width; x++)
      for (int shift = 16; shift >= 0; shift -= 8) fputc(XGetPixel(image, x, y) >> shift & 0xff, file);
  fclose(file);
}

int main(int argc, char **argv) {
  if (argc < 2 || !(display = XOpenDisplay(NULL))) return 2;
  steady_picture(DefaultRootWindow(display));
  Window window = topmost();
  if (argc == 4) XWarpPointer(display, None, window, 0, 0, 0, 0, atoi(argv[2]), atoi(argv[3]));
  XSetInputFocus(display, window, RevertToNone, CurrentTime);
  write_ppm(steady_picture(window), argv[1]);
  XWindowAttributes own = attributes_of(window);
  print_tree(window, -own.x, -own.y);
  XWarpPointer(display, None, DefaultRootWindow(display), 0, 0, 0, 0, 1900, 1500);
  XCloseDisplay(display);
  return 0;
}
