// The functions that a shader may call. WGSL lets a driver assume that no float is NaN, so they
// find NaN by its bits.

/** The first 224 bits of 1/π, after a word of zeros for the angles that are small. */
const INVERSE_PI = '0u,0x517cc1b7,0x27220a94,0xfe13abe8,0xfa9a6ee0,0x6db14acc,0x9e21c820,0xff28b1d5'

/**
 * Payne and Hanek's reduction. `q` is 0 for a sine, and a quarter turn, 2³⁰, for a cosine.
 *
 * The loop multiplies the mantissa by the 96 bits of 1/π that matter, a byte at a time, as WGSL has
 * no wide product. That leaves |x|/π mod 2 in `h` and `l`, with 63 bits of fraction. No float32 is
 * near enough to a multiple of π/2 to cancel more than 32 of them. The product with π is made in
 * integers too, so that the result is rounded once.
 */
const FOLD_ANGLE = `(x:f32,q:u32)->f32{
  let b=u32(I(x));
  let e=(b>>23)&255;
  if e==255{return F(-1);}
  if e<126{return select(x,1.5707964-abs(x),q>0);}
  var t=array(${INVERSE_PI});
  var c=0u;
  var h=0u;
  var l=0u;
  for(var k=0u;k<96;k+=8){
    let p=e-31-k;
    c+=((b&0x7fffff)|0x800000)*(((t[p/32]<<p)|((t[p/32+1]>>1)>>~p))>>24);
    l=(l>>8)|(h<<24);
    h=(h>>8)|(c<<24);
    c>>=8;
  }
  h+=q;
  let s=i32(h^select(b,0,q>0))<0;
  if i32(h<<1)<0{h=~h;l=~l;}
  h&=0x3fffffff;
  let z=countLeadingZeros(h|1);
  h=(h<<z)|(l>>(32-z));
  let r=ldexp(f32((h>>16)*0xc90f+(((h>>16)*0xdaa2)>>16)+(((h&65535)*0xc90f)>>16)),-29-i32(z));
  return select(r,-r,s);
}`

const COMPARES = '(a:f32,b:f32)->bool'
const PICKS = '(a:f32,b:f32)->f32'

/** Each has a short name, as shaders are shipped as they are. */
const HELPERS = {
  floatOfBits: ['F', '(x:i32)->f32{return bitcast<f32>(x);}'],
  bitsOfFloat: ['I', '(x:f32)->i32{return bitcast<i32>(x);}'],
  /** The same float, though no driver can tell: the count is never negative. */
  hidden: ['H', '(x:f32)->f32{return F(I(x)^(u[0].x>>31));}'],
  /** Some drivers round WGSL's own conversion twice. */
  toFloatUnsigned: ['U', '(x:i32)->f32{return f32((x>>16)&65535)*65536+f32(x&65535);}'],
  isNumber: ['N', '(x:f32)->bool{return(I(x)&0x7fffffff)<=0x7f800000;}'],
  /** An int that is ordered as the float is, with −0 below 0. */
  rank: ['K', '(x:f32)->i32{return I(x)^((I(x)>>31)&0x7fffffff);}'],
  equal: ['E', `${COMPARES}{return(a==b)&N(a)&N(b);}`],
  less: ['L', `${COMPARES}{return(a<b)&N(a)&N(b);}`],
  lessOrEqual: ['M', `${COMPARES}{return(a<=b)&N(a)&N(b);}`],
  lesser: ['P', `${PICKS}{return select(a,b,L(b,a));}`],
  greater: ['Q', `${PICKS}{return select(a,b,L(a,b));}`],
  min: ['V', `${PICKS}{return select(a,b,N(a)&((K(b)<K(a))|!N(b)));}`],
  max: ['W', `${PICKS}{return select(a,b,N(a)&((K(a)<K(b))|!N(b)));}`],
  /** WGSL's own conversion stops at the last float below 2³¹. */
  toInt: ['T', '(x:f32)->i32{return select(0,select(i32(x),0x7fffffff,x>=0x1p31f),N(x));}'],
  foldAngle: ['R', FOLD_ANGLE.replace(/\n */g, '')],
} as const

export type Helper = keyof typeof HELPERS

/** What a shader calls a helper. */
export function nameOf(helper: Helper): string {
  return HELPERS[helper][0]
}

/** The definitions of the helpers that some code calls, itself or through others. */
export function helpersFor(code: string): string {
  let definitions = ''
  // A helper calls only those above it.
  for (const [name, rest] of Object.values(HELPERS).reverse())
    if (new RegExp(`\\b${name}\\(`).test(code + definitions)) definitions += `fn ${name}${rest}`
  return definitions
}
