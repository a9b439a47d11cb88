// What compiled code uses of unwind.c. The interpreter unwinds in its own way, and has none of this.
#pragma once

#include "rt/layout.h"

#include <unwind.h>

struct Flight;

void bil_unwind(const BilProgram *program, BilObject *exception);
void bil_rethrow(BilObject *exception);
BilObject *bil_caught(const struct Flight *flight);
_Unwind_Reason_Code bil_personality(int version, _Unwind_Action actions, _Unwind_Exception_Class language,
                                    struct _Unwind_Exception *header, struct _Unwind_Context *context);
