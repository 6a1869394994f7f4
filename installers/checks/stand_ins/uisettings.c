/* For the wine check only. Qt asks WinRT's UISettings for the system's colours, and wine 8 has no such
   class: this one gives a light theme with a blue accent. */
#define UNIMPLEMENTED 0x80004001
#define NO_INTERFACE 0x80004002

typedef struct { void **methods; } Object;
static Object factory, settings;

static long count_references(void) { return 1; }
static long succeed(void) { return 0; }
static long unimplemented(void) { return UNIMPLEMENTED; }

/* The first 32 bits of an interface's id are enough to tell these apart. */
static long query_interface(Object *self, const unsigned *id, Object **result)
{
    int known;
    switch (*id) {
    case 0x00000000: /* IUnknown */
    case 0xAF86E2E0: /* IInspectable */
    case 0x94EA2B94: /* IAgileObject */
        known = 1;
        break;
    case 0x00000035: /* IActivationFactory */
        known = self == &factory;
        break;
    case 0x85361600: /* IUISettings */
    case 0x03021BE4: /* IUISettings3 */
        known = self == &settings;
        break;
    default:
        known = 0;
    }
    *result = known ? self : 0;
    return known ? 0 : NO_INTERFACE;
}

static long activate_instance(Object *self, Object **result)
{
    *result = &settings;
    return 0;
}

typedef struct { unsigned char alpha, red, green, blue; } Colour;

static long get_colour(Object *self, int role, Colour *result)
{
    static const Colour background = {255, 255, 255, 255}, text = {255, 0, 0, 0}, accent = {255, 0, 120, 215};
    *result = role == 0 ? background : role == 1 ? text : accent;
    return 0;
}

#define INSPECTABLE query_interface, count_references, count_references, unimplemented, unimplemented, unimplemented
static void *factory_methods[] = {INSPECTABLE, activate_instance};
static void *settings_methods[] = {INSPECTABLE, get_colour, succeed, succeed};
static Object factory = {factory_methods}, settings = {settings_methods};

__declspec(dllexport) long DllGetActivationFactory(void *class_name, Object **result)
{
    *result = &factory;
    return 0;
}
