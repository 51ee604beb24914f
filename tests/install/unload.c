/* The library must stay mapped after dlclose, because its idle threads still run its code. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stddef.h>

int main(int count, char **arguments) {
    void *library = count == 2 ? dlopen(arguments[1], RTLD_NOW) : NULL;
    return library == NULL || dlclose(library) != 0 || dlopen(arguments[1], RTLD_NOW | RTLD_NOLOAD) == NULL;
}
