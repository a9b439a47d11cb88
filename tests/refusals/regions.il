// The shape of try blocks and handlers, and how control may enter and leave them.
.method static void resumes() { .try { nop inside: leave end } catch object { pop leave inside } end: }
.method static void fallsOut() { .try { nop } finally { endfinally } } // error: region
.method static void jumpsOut() { .try { br end } finally { endfinally } end: } // error: region
.method static void leavesFinally() { .try { leave end } finally { leave end } end: } // error: region
.method static void entersHandler() { br in .try { leave end } fault { in: endfault } end: } // error: region
.method static void carriesIn() { ldc.i4 1 .try { leave end } finally { endfinally } end: } // error: region
.method static void strayEnd() { endfinally } // error: region
.method static void strayFilter() { ldc.i4 1 endfilter } // error: region
.method static void strayRethrow() { .try { rethrow } finally { endfinally } } // error: region
.method static void fullFilter() { .try { leave end } filter { ldc.i4 1 endfilter } { pop leave end } end: } // error: region
.method static void empty() { .try { } finally { endfinally } } // error: region
.method static void overlaps() { a: nop b: nop c: leave z d: endfinally e: endfinally z: .try a to c finally handler d to e .try b to d finally handler e to z } // error: region
.method static void apart() { a: nop b: leave z c: endfinally d: endfinally z: .try b to c finally handler d to z .try a to c finally handler c to d } // error: region
.method static void tryInFilter() { .try { leave end } filter { pop .try { leave on } fault { endfault } on: ldc.i4 1 endfilter } { pop leave end } end: } // error: region
.method static void tryFirst() { .try { leave end } catch object { .try { leave end } fault { endfault } } end: } // error: region
.method static void catchesPointer() { .try { leave end } catch int32& { pop leave end } end: } // error: operand
.method static void tailInTry() { .try { tail. call void resumes() ret } fault { endfault } } // error: tail-call
