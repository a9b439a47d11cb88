// A program to debug. The commands for gdb, and parts of what it must show, are at the end.
.class value Point { .field int32 x .field float64 y }
.class Shape { .field valuetype Point at .field class Shape next }
.class Dot extends Shape {
  .method virtual int32 move(int32 by, valuetype Point& from) { .locals (int32 sum)
    ldarg by ldarg from ldfld int32 Point::x add stloc sum
    ldloc sum
  }
}
.method static void start() { .entrypoint .locals (valuetype Point origin)
  ldc.i4 3 ldc.r8 4.5 newobj void Point::.ctor(int32, float64) stloc origin
  ldloc origin ldnull newobj void Dot::.ctor(valuetype Point, class Shape)
  ldc.i4 7 ldloca origin callvirt int32 Dot::move(int32, valuetype Point&) pop
}
// gdb: break shapes.il:12
// gdb: break Dot::move
// gdb: run
// gdb: print origin
// shows: $1 = {x = 3, y = 4.5}
// gdb: continue
// gdb: backtrace
// shows: Dot::move (this=0x
// shows: by=7
// shows: at shapes.il:6
// shows: in start () at shapes.il:13
// gdb: print *this
// shows: $2 = {at = {x = 3, y = 4.5}, next = 0x0}
// gdb: print from->y
// shows: $3 = 4.5
// gdb: next
// gdb: info locals
// shows: sum = 10
