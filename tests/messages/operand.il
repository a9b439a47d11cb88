// An error shows the line, the types, the stack and the declaration. The caret allows for tabs and UTF-8.
.class C { .field int32 n }
.method static void main() {
	ldc.i8 1 ldstr "é" ldnull stfld int32 C::n
}
