#include "emit/doc/page.h"

#include "base/text.h"

const char *page_url(const Page *page, const Declaration *declaration) {
    const char *home = page->homes ? page->homes[declaration->index] : "";
    return string_format(page->arena, "%s#%s%s", home, page->anchor_prefix, declaration->name);
}
