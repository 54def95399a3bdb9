;; The two passes that touch every byte of a large scan, with SIMD. The build compiles this file.
(module
  (import "scan" "memory" (memory 1))

  ;; Returns the first offset in [from, end) that may start the tag, or -1.
  ;; It compares three of the tag's bytes, given with bit 0x20 set: the first, and those at the distances $to_middle
  ;; and $to_last. The caller checks the rest. Up to 32 bytes and a tag's length past $end are read.
  (func (export "find")
    (param $from i32) (param $end i32)
    (param $first i32) (param $middle i32) (param $last i32) (param $to_middle i32) (param $to_last i32)
    (result i32)
    (local $fold v128) (local $firsts v128) (local $middles v128) (local $lasts v128)
    (local $low v128) (local $high v128) (local $hit i32)

    (local.set $fold (i8x16.splat (i32.const 0x20)))
    (local.set $firsts (i8x16.splat (local.get $first)))
    (local.set $middles (i8x16.splat (local.get $middle)))
    (local.set $lasts (i8x16.splat (local.get $last)))

    (loop $next
      (if (i32.ge_u (local.get $from) (local.get $end)) (then (return (i32.const -1))))

      (local.set $low
        (v128.and
          (i8x16.eq (local.get $firsts) (v128.or (local.get $fold) (v128.load (local.get $from))))
          (v128.and
            (i8x16.eq (local.get $middles)
              (v128.or (local.get $fold) (v128.load (i32.add (local.get $from) (local.get $to_middle)))))
            (i8x16.eq (local.get $lasts)
              (v128.or (local.get $fold) (v128.load (i32.add (local.get $from) (local.get $to_last))))))))
      (local.set $high
        (v128.and
          (i8x16.eq (local.get $firsts) (v128.or (local.get $fold) (v128.load offset=16 (local.get $from))))
          (v128.and
            (i8x16.eq (local.get $middles)
              (v128.or (local.get $fold) (v128.load offset=16 (i32.add (local.get $from) (local.get $to_middle)))))
            (i8x16.eq (local.get $lasts)
              (v128.or (local.get $fold) (v128.load offset=16 (i32.add (local.get $from) (local.get $to_last))))))))

      (if (i32.eqz (v128.any_true (v128.or (local.get $low) (local.get $high))))
        (then
          (local.set $from (i32.add (local.get $from) (i32.const 32)))
          (br $next))))

    (local.set $hit
      (i32.add (local.get $from)
        (i32.ctz (i32.or (i8x16.bitmask (local.get $low)) (i32.shl (i8x16.bitmask (local.get $high)) (i32.const 16))))))
    (select (local.get $hit) (i32.const -1) (i32.lt_u (local.get $hit) (local.get $end))))

  ;; Counts the line feeds in [from, end). Up to 16 bytes past $end are read.
  (func (export "countLineBreaks") (param $from i32) (param $end i32) (result i32)
    (local $count i32) (local $mask i32)

    (loop $next
      (local.set $mask (i8x16.bitmask (i8x16.eq (v128.load (local.get $from)) (i8x16.splat (i32.const 0x0a)))))
      (if (i32.ge_u (i32.sub (local.get $end) (local.get $from)) (i32.const 16))
        (then
          (local.set $count (i32.add (local.get $count) (i32.popcnt (local.get $mask))))
          (local.set $from (i32.add (local.get $from) (i32.const 16)))
          (br $next))))

    ;; Of the last 16, only the bytes before $end count.
    (i32.add (local.get $count)
      (i32.popcnt
        (i32.and (local.get $mask)
          (i32.sub (i32.shl (i32.const 1) (i32.sub (local.get $end) (local.get $from))) (i32.const 1))))))
)
