// The forms in which a value can pass between IL and C.
#pragma once

// What a `marshal` clause asks for.
typedef enum { MARSHAL_DEFAULT } Marshal;
