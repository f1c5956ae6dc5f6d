/* lookup FILE: reads "NAME<tab>CLASS" lines, and prints what XrmGetResource finds for each, in hex, or "-". */
#include <X11/Xlib.h>
#include <X11/Xresource.h>
#include <stdio.h>

int main(int argc, char **argv) {
  char name[1024], class[1024], *type;
  if (argc < 2) return 2;
  XrmInitialize();
  XrmDatabase database = XrmGetFileDatabase(argv[1]);
  while (scanf(" %1023[^\t]\t%1023[^\n]", name, class) == 2) {
    XrmValue value;
    if (!XrmGetResource(database, name, class, &type, &value)) putchar('-');
    else for (unsigned i = 0; i + 1 < value.size; i++) printf("%02x", (unsigned char)value.addr[i]);
    putchar('\n');
  }
  return 0;
}
