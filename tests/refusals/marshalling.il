// A `marshal` clause that a call into C depends on is obeyed or refused, never ignored.
.method static pinvokeimpl("c") void a(int32 marshal(int16)) { } // error: declaration
.method static pinvokeimpl("c") void b(bool marshal(int32)) { } // error: declaration
.method static pinvokeimpl("c") char marshal(lpstr) c() { } // error: declaration
.method static pinvokeimpl("c") void d(string marshal(int8[])) { } // error: declaration
.method static pinvokeimpl("c") void e(int32[] marshal(lpstr)) { } // error: declaration
.method static pinvokeimpl("c") void f(int32[] marshal(int8[])) { } // error: declaration
.method static pinvokeimpl("c") void g(int64& marshal(float64)) { } // error: declaration
.method static pinvokeimpl("c") void h(string marshal(bstr)) { } // error: unsupported
.method static pinvokeimpl("c") void i(string marshal(custom("A", "B"))) { } // error: unsupported
.class value Narrowed {
  .field marshal(int8) int32 x // error: declaration
}
.class value Outer { .field valuetype Narrowed inner }
.method static pinvokeimpl("c") void j(valuetype Outer&) { }
.class value Inline {
  .field marshal(fixed array [4]) int32 x // error: unsupported
}
.method static pinvokeimpl("c") valuetype Inline k() { }
.class value StaysInIL { .field marshal(int8) int32 x }
