"use strict";var cc=Object.create;var Ft=Object.defineProperty;var uc=Object.getOwnPropertyDescriptor;var fc=Object.getOwnPropertyNames;var dc=Object.getPrototypeOf,hc=Object.prototype.hasOwnProperty;var E=(n,e)=>()=>{try{return e||n((e={exports:{}}).exports,e),e.exports}catch(t){throw e=0,t}},pc=(n,e)=>{for(var t in e)Ft(n,t,{get:e[t],enumerable:!0})},ai=(n,e,t,s)=>{if(e&&typeof e=="object"||typeof e==
"function")for(let r of fc(e))!hc.call(n,r)&&r!==t&&Ft(n,r,{get:()=>e[r],enumerable:!(s=uc(e,r))||s.enumerable});return n};var ss=(n,e,t)=>(t=n!=null?cc(dc(n)):{},ai(e||!n||!n.__esModule?Ft(t,"default",{value:n,enumerable:!0}):t,n)),mc=n=>ai(Ft({},"__esModule",{value:!0}),n);var $=E(J=>{"use strict";var is=Symbol.for("yaml.alias"),mi=Symbol.for("yaml.document"),Kt=Symbol.for("yaml.map"),gi=Symbol.for("yaml.pair"),os=Symbol.for("yaml.scalar"),jt=Symbol.for("yaml.seq"),ue=Symbol.
for("yaml.node.type"),Sc=n=>!!n&&typeof n=="object"&&n[ue]===is,wc=n=>!!n&&typeof n=="object"&&n[ue]===mi,vc=n=>!!n&&typeof n=="object"&&n[ue]===Kt,Ac=n=>!!n&&typeof n=="object"&&n[ue]===gi,yi=n=>!!n&&
typeof n=="object"&&n[ue]===os,Ec=n=>!!n&&typeof n=="object"&&n[ue]===jt;function bi(n){if(n&&typeof n=="object")switch(n[ue]){case Kt:case jt:return!0}return!1}function kc(n){if(n&&typeof n=="object")
switch(n[ue]){case is:case Kt:case os:case jt:return!0}return!1}var Tc=n=>(yi(n)||bi(n))&&!!n.anchor;J.ALIAS=is;J.DOC=mi;J.MAP=Kt;J.NODE_TYPE=ue;J.PAIR=gi;J.SCALAR=os;J.SEQ=jt;J.hasAnchor=Tc;J.isAlias=
Sc;J.isCollection=bi;J.isDocument=wc;J.isMap=vc;J.isNode=kc;J.isPair=Ac;J.isScalar=yi;J.isSeq=Ec});var ze=E(as=>{"use strict";var Y=$(),X=Symbol("break visit"),Si=Symbol("skip children"),le=Symbol("remove node");function Gt(n,e){let t=wi(e);Y.isDocument(n)?qe(null,n.contents,t,Object.freeze([n]))===
le&&(n.contents=null):qe(null,n,t,Object.freeze([]))}Gt.BREAK=X;Gt.SKIP=Si;Gt.REMOVE=le;function qe(n,e,t,s){let r=vi(n,e,t,s);if(Y.isNode(r)||Y.isPair(r))return Ai(n,s,r),qe(n,r,t,s);if(typeof r!="sy\
mbol"){if(Y.isCollection(e)){s=Object.freeze(s.concat(e));for(let i=0;i<e.items.length;++i){let o=qe(i,e.items[i],t,s);if(typeof o=="number")i=o-1;else{if(o===X)return X;o===le&&(e.items.splice(i,1),i-=
1)}}}else if(Y.isPair(e)){s=Object.freeze(s.concat(e));let i=qe("key",e.key,t,s);if(i===X)return X;i===le&&(e.key=null);let o=qe("value",e.value,t,s);if(o===X)return X;o===le&&(e.value=null)}}return r}
async function Ut(n,e){let t=wi(e);Y.isDocument(n)?await Me(null,n.contents,t,Object.freeze([n]))===le&&(n.contents=null):await Me(null,n,t,Object.freeze([]))}Ut.BREAK=X;Ut.SKIP=Si;Ut.REMOVE=le;async function Me(n,e,t,s){
let r=await vi(n,e,t,s);if(Y.isNode(r)||Y.isPair(r))return Ai(n,s,r),Me(n,r,t,s);if(typeof r!="symbol"){if(Y.isCollection(e)){s=Object.freeze(s.concat(e));for(let i=0;i<e.items.length;++i){let o=await Me(
i,e.items[i],t,s);if(typeof o=="number")i=o-1;else{if(o===X)return X;o===le&&(e.items.splice(i,1),i-=1)}}}else if(Y.isPair(e)){s=Object.freeze(s.concat(e));let i=await Me("key",e.key,t,s);if(i===X)return X;
i===le&&(e.key=null);let o=await Me("value",e.value,t,s);if(o===X)return X;o===le&&(e.value=null)}}return r}function wi(n){return typeof n=="object"&&(n.Collection||n.Node||n.Value)?Object.assign({Alias:n.
Node,Map:n.Node,Scalar:n.Node,Seq:n.Node},n.Value&&{Map:n.Value,Scalar:n.Value,Seq:n.Value},n.Collection&&{Map:n.Collection,Seq:n.Collection},n):n}function vi(n,e,t,s){if(typeof t=="function")return t(
n,e,s);if(Y.isMap(e))return t.Map?.(n,e,s);if(Y.isSeq(e))return t.Seq?.(n,e,s);if(Y.isPair(e))return t.Pair?.(n,e,s);if(Y.isScalar(e))return t.Scalar?.(n,e,s);if(Y.isAlias(e))return t.Alias?.(n,e,s)}function Ai(n,e,t){
let s=e[e.length-1];if(Y.isCollection(s))s.items[n]=t;else if(Y.isPair(s))n==="key"?s.key=t:s.value=t;else if(Y.isDocument(s))s.contents=t;else{let r=Y.isAlias(s)?"alias":"scalar";throw new Error(`Can\
not replace node with ${r} parent`)}}as.visit=Gt;as.visitAsync=Ut});var ls=E(ki=>{"use strict";var Ei=$(),Nc=ze(),Oc={"!":"%21",",":"%2C","[":"%5B","]":"%5D","{":"%7B","}":"%7D"},Lc=n=>n.replace(/[!,[\]{}]/g,e=>Oc[e]),Ze=class n{constructor(e,t){this.docStart=null,this.
docEnd=!1,this.yaml=Object.assign({},n.defaultYaml,e),this.tags=Object.assign({},n.defaultTags,t)}clone(){let e=new n(this.yaml,this.tags);return e.docStart=this.docStart,e}atDocument(){let e=new n(this.
yaml,this.tags);switch(this.yaml.version){case"1.1":this.atNextDocument=!0;break;case"1.2":this.atNextDocument=!1,this.yaml={explicit:n.defaultYaml.explicit,version:"1.2"},this.tags=Object.assign({},n.
defaultTags);break}return e}add(e,t){this.atNextDocument&&(this.yaml={explicit:n.defaultYaml.explicit,version:"1.1"},this.tags=Object.assign({},n.defaultTags),this.atNextDocument=!1);let s=e.trim().split(
/[ \t]+/),r=s.shift();switch(r){case"%TAG":{if(s.length!==2&&(t(0,"%TAG directive should contain exactly two parts"),s.length<2))return!1;let[i,o]=s;return this.tags[i]=o,!0}case"%YAML":{if(this.yaml.
explicit=!0,s.length!==1)return t(0,"%YAML directive should contain exactly one part"),!1;let[i]=s;if(i==="1.1"||i==="1.2")return this.yaml.version=i,!0;{let o=/^\d+\.\d+$/.test(i);return t(6,`Unsuppo\
rted YAML version ${i}`,o),!1}}default:return t(0,`Unknown directive ${r}`,!0),!1}}tagName(e,t){if(e==="!")return"!";if(e[0]!=="!")return t(`Not a valid tag: ${e}`),null;if(e[1]==="<"){let o=e.slice(2,
-1);return o==="!"||o==="!!"?(t(`Verbatim tags aren't resolved, so ${e} is invalid.`),null):(e[e.length-1]!==">"&&t("Verbatim tags must end with a >"),o)}let[,s,r]=e.match(/^(.*!)([^!]*)$/s);r||t(`The\
 ${e} tag has no suffix`);let i=this.tags[s];if(i)try{return i+decodeURIComponent(r)}catch(o){return t(String(o)),null}return s==="!"?e:(t(`Could not resolve tag: ${e}`),null)}tagString(e){for(let[t,s]of Object.
entries(this.tags))if(e.startsWith(s))return t+Lc(e.substring(s.length));return e[0]==="!"?e:`!<${e}>`}toString(e){let t=this.yaml.explicit?[`%YAML ${this.yaml.version||"1.2"}`]:[],s=Object.entries(this.
tags),r;if(e&&s.length>0&&Ei.isNode(e.contents)){let i={};Nc.visit(e.contents,(o,a)=>{Ei.isNode(a)&&a.tag&&(i[a.tag]=!0)}),r=Object.keys(i)}else r=[];for(let[i,o]of s)i==="!!"&&o==="tag:yaml.org,2002:"||
(!e||r.some(a=>a.startsWith(o)))&&t.push(`%TAG ${i} ${o}`);return t.join(`
`)}};Ze.defaultYaml={explicit:!1,version:"1.2"};Ze.defaultTags={"!!":"tag:yaml.org,2002:"};ki.Directives=Ze});var Vt=E(et=>{"use strict";var Ti=$(),Rc=ze();function Cc(n){if(/[\x00-\x19\s,[\]{}]/.test(n)){let t=`Anchor must not contain whitespace or control characters: ${JSON.stringify(n)}`;throw new Error(t)}
return!0}function Ni(n){let e=new Set;return Rc.visit(n,{Value(t,s){s.anchor&&e.add(s.anchor)}}),e}function Oi(n,e){for(let t=1;;++t){let s=`${n}${t}`;if(!e.has(s))return s}}function _c(n,e){let t=[],
s=new Map,r=null;return{onAnchor:i=>{t.push(i),r??(r=Ni(n));let o=Oi(e,r);return r.add(o),o},setAnchors:()=>{for(let i of t){let o=s.get(i);if(typeof o=="object"&&o.anchor&&(Ti.isScalar(o.node)||Ti.isCollection(
o.node)))o.node.anchor=o.anchor;else{let a=new Error("Failed to resolve repeated object (this should not happen)");throw a.source=i,a}}},sourceObjects:s}}et.anchorIsValid=Cc;et.anchorNames=Ni;et.createNodeAnchors=
_c;et.findNewAnchor=Oi});var cs=E(Li=>{"use strict";function tt(n,e,t,s){if(s&&typeof s=="object")if(Array.isArray(s))for(let r=0,i=s.length;r<i;++r){let o=s[r],a=tt(n,s,String(r),o);a===void 0?delete s[r]:a!==o&&(s[r]=a)}else if(s instanceof
Map)for(let r of Array.from(s.keys())){let i=s.get(r),o=tt(n,s,r,i);o===void 0?s.delete(r):o!==i&&s.set(r,o)}else if(s instanceof Set)for(let r of Array.from(s)){let i=tt(n,s,r,r);i===void 0?s.delete(
r):i!==r&&(s.delete(r),s.add(i))}else for(let[r,i]of Object.entries(s)){let o=tt(n,s,r,i);o===void 0?delete s[r]:o!==i&&(s[r]=o)}return n.call(e,t,s)}Li.applyReviver=tt});var pe=E(Ci=>{"use strict";var xc=$();function Ri(n,e,t){if(Array.isArray(n))return n.map((s,r)=>Ri(s,String(r),t));if(n&&typeof n.toJSON=="function"){if(!t||!xc.hasAnchor(n))return n.toJSON(e,t);let s={
aliasCount:0,count:1,res:void 0};t.anchors.set(n,s),t.onCreate=i=>{s.res=i,delete t.onCreate};let r=n.toJSON(e,t);return t.onCreate&&t.onCreate(r),r}return typeof n=="bigint"&&!t?.keep?Number(n):n}Ci.
toJS=Ri});var Wt=E(xi=>{"use strict";var Ic=cs(),_i=$(),Pc=pe(),us=class{constructor(e){Object.defineProperty(this,_i.NODE_TYPE,{value:e})}clone(){let e=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(
this));return this.range&&(e.range=this.range.slice()),e}toJS(e,{mapAsMap:t,maxAliasCount:s,onAnchor:r,reviver:i}={}){if(!_i.isDocument(e))throw new TypeError("A document argument is required");let o={
anchors:new Map,doc:e,keep:!0,mapAsMap:t===!0,mapKeyWarned:!1,maxAliasCount:typeof s=="number"?s:100},a=Pc.toJS(this,"",o);if(typeof r=="function")for(let{count:l,res:c}of o.anchors.values())r(c,l);return typeof i==
"function"?Ic.applyReviver(i,{"":a},"",a):a}};xi.NodeBase=us});var nt=E(Ii=>{"use strict";var $c=Vt(),qc=ze(),Be=$(),Mc=Wt(),Bc=pe(),fs=class extends Mc.NodeBase{constructor(e){super(Be.ALIAS),this.source=e,Object.defineProperty(this,"tag",{set(){throw new Error(
"Alias nodes cannot have tags")}})}resolve(e,t){if(t?.maxAliasCount===0)throw new ReferenceError("Alias resolution is disabled");let s;t?.aliasResolveCache?s=t.aliasResolveCache:(s=[],qc.visit(e,{Node:(i,o)=>{
(Be.isAlias(o)||Be.hasAnchor(o))&&s.push(o)}}),t&&(t.aliasResolveCache=s));let r;for(let i of s){if(i===this)break;i.anchor===this.source&&(r=i)}if(r&&t){let{anchors:i,doc:o,maxAliasCount:a}=t,l=i.get(
r);if(l||(Bc.toJS(r,null,t),l=i.get(r)),l?.res===void 0){let c="This should not happen: Alias anchor was not resolved?";throw new ReferenceError(c)}if(a>=0&&(l.count+=1,l.aliasCount===0&&(l.aliasCount=
Yt(o,r,i)),l.count*l.aliasCount>a)){let c="Excessive alias count indicates a resource exhaustion attack";throw new ReferenceError(c)}}return r}toJSON(e,t){if(!t)return{source:this.source};let s=this.resolve(
t.doc,t);if(!s){let r=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new ReferenceError(r)}return t.anchors.get(s).res}toString(e,t,s){let r=`*${this.source}`;if(e){
if($c.anchorIsValid(this.source),e.options.verifyAliasOrder&&!e.anchors.has(this.source)){let i=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new Error(i)}if(e.implicitKey)
return`${r} `}return r}};function Yt(n,e,t){if(Be.isAlias(e)){let s=e.resolve(n),r=t&&s&&t.get(s);return r?r.count*r.aliasCount:0}else if(Be.isCollection(e)){let s=0;for(let r of e.items){let i=Yt(n,r,
t);i>s&&(s=i)}return s}else if(Be.isPair(e)){let s=Yt(n,e.key,t),r=Yt(n,e.value,t);return Math.max(s,r)}return 1}Ii.Alias=fs});var U=E(ds=>{"use strict";var Dc=$(),Fc=Wt(),Hc=pe(),Kc=n=>!n||typeof n!="function"&&typeof n!="object",me=class extends Fc.NodeBase{constructor(e){super(Dc.SCALAR),this.value=e}toJSON(e,t){return t?.
keep?this.value:Hc.toJS(this.value,e,t)}toString(){return String(this.value)}};me.BLOCK_FOLDED="BLOCK_FOLDED";me.BLOCK_LITERAL="BLOCK_LITERAL";me.PLAIN="PLAIN";me.QUOTE_DOUBLE="QUOTE_DOUBLE";me.QUOTE_SINGLE=
"QUOTE_SINGLE";ds.Scalar=me;ds.isScalarValue=Kc});var st=E($i=>{"use strict";var jc=nt(),Oe=$(),Pi=U(),Gc="tag:yaml.org,2002:";function Uc(n,e,t){if(e){let s=t.filter(i=>i.tag===e),r=s.find(i=>!i.format)??s[0];if(!r)throw new Error(`Tag ${e} not foun\
d`);return r}return t.find(s=>s.identify?.(n)&&!s.format)}function Vc(n,e,t){if(Oe.isDocument(n)&&(n=n.contents),Oe.isNode(n))return n;if(Oe.isPair(n)){let u=t.schema[Oe.MAP].createNode?.(t.schema,null,
t);return u.items.push(n),u}(n instanceof String||n instanceof Number||n instanceof Boolean||typeof BigInt<"u"&&n instanceof BigInt)&&(n=n.valueOf());let{aliasDuplicateObjects:s,onAnchor:r,onTagObj:i,
schema:o,sourceObjects:a}=t,l;if(s&&n&&typeof n=="object"){if(l=a.get(n),l)return l.anchor??(l.anchor=r(n)),new jc.Alias(l.anchor);l={anchor:null,node:null},a.set(n,l)}e?.startsWith("!!")&&(e=Gc+e.slice(
2));let c=Uc(n,e,o.tags);if(!c){if(n&&typeof n.toJSON=="function"&&(n=n.toJSON()),!n||typeof n!="object"){let u=new Pi.Scalar(n);return l&&(l.node=u),u}c=n instanceof Map?o[Oe.MAP]:Symbol.iterator in Object(
n)?o[Oe.SEQ]:o[Oe.MAP]}i&&(i(c),delete t.onTagObj);let d=c?.createNode?c.createNode(t.schema,n,t):typeof c?.nodeClass?.from=="function"?c.nodeClass.from(t.schema,n,t):new Pi.Scalar(n);return e?d.tag=e:
c.default||(d.tag=c.tag),l&&(l.node=d),d}$i.createNode=Vc});var Qt=E(Jt=>{"use strict";var Wc=st(),ce=$(),Yc=Wt();function hs(n,e,t){let s=t;for(let r=e.length-1;r>=0;--r){let i=e[r];if(typeof i=="number"&&Number.isInteger(i)&&i>=0){let o=[];o[i]=s,s=o}else s=
new Map([[i,s]])}return Wc.createNode(s,void 0,{aliasDuplicateObjects:!1,keepUndefined:!1,onAnchor:()=>{throw new Error("This should not happen, please report a bug.")},schema:n,sourceObjects:new Map})}
var qi=n=>n==null||typeof n=="object"&&!!n[Symbol.iterator]().next().done,ps=class extends Yc.NodeBase{constructor(e,t){super(e),Object.defineProperty(this,"schema",{value:t,configurable:!0,enumerable:!1,
writable:!0})}clone(e){let t=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(this));return e&&(t.schema=e),t.items=t.items.map(s=>ce.isNode(s)||ce.isPair(s)?s.clone(e):s),this.
range&&(t.range=this.range.slice()),t}addIn(e,t){if(qi(e))this.add(t);else{let[s,...r]=e,i=this.get(s,!0);if(ce.isCollection(i))i.addIn(r,t);else if(i===void 0&&this.schema)this.set(s,hs(this.schema,r,
t));else throw new Error(`Expected YAML collection at ${s}. Remaining path: ${r}`)}}deleteIn(e){let[t,...s]=e;if(s.length===0)return this.delete(t);let r=this.get(t,!0);if(ce.isCollection(r))return r.
deleteIn(s);throw new Error(`Expected YAML collection at ${t}. Remaining path: ${s}`)}getIn(e,t){let[s,...r]=e,i=this.get(s,!0);return r.length===0?!t&&ce.isScalar(i)?i.value:i:ce.isCollection(i)?i.getIn(
r,t):void 0}hasAllNullValues(e){return this.items.every(t=>{if(!ce.isPair(t))return!1;let s=t.value;return s==null||e&&ce.isScalar(s)&&s.value==null&&!s.commentBefore&&!s.comment&&!s.tag})}hasIn(e){let[
t,...s]=e;if(s.length===0)return this.has(t);let r=this.get(t,!0);return ce.isCollection(r)?r.hasIn(s):!1}setIn(e,t){let[s,...r]=e;if(r.length===0)this.set(s,t);else{let i=this.get(s,!0);if(ce.isCollection(
i))i.setIn(r,t);else if(i===void 0&&this.schema)this.set(s,hs(this.schema,r,t));else throw new Error(`Expected YAML collection at ${s}. Remaining path: ${r}`)}}};Jt.Collection=ps;Jt.collectionFromPath=
hs;Jt.isEmptyPath=qi});var rt=E(Xt=>{"use strict";var Jc=n=>n.replace(/^(?!$)(?: $)?/gm,"#");function ms(n,e){return/^\n+$/.test(n)?n.substring(1):e?n.replace(/^(?! *$)/gm,e):n}var Qc=(n,e,t)=>n.endsWith(`
`)?ms(t,e):t.includes(`
`)?`
`+ms(t,e):(n.endsWith(" ")?"":" ")+t;Xt.indentComment=ms;Xt.lineComment=Qc;Xt.stringifyComment=Jc});var Bi=E(it=>{"use strict";var Xc="flow",gs="block",zt="quoted";function zc(n,e,t="flow",{indentAtStart:s,lineWidth:r=80,minContentWidth:i=20,onFold:o,onOverflow:a}={}){if(!r||r<0)return n;r<i&&(i=0);
let l=Math.max(1+i,1+r-e.length);if(n.length<=l)return n;let c=[],d={},u=r-e.length;typeof s=="number"&&(s>r-Math.max(2,i)?c.push(0):u=r-s);let f,m,S=!1,h=-1,b=-1,T=-1;t===gs&&(h=Mi(n,h,e.length),h!==
-1&&(u=h+l));for(let N;N=n[h+=1];){if(t===zt&&N==="\\"){switch(b=h,n[h+1]){case"x":h+=3;break;case"u":h+=5;break;case"U":h+=9;break;default:h+=1}T=h}if(N===`
`)t===gs&&(h=Mi(n,h,e.length)),u=h+e.length+l,f=void 0;else{if(N===" "&&m&&m!==" "&&m!==`
`&&m!=="	"){let C=n[h+1];C&&C!==" "&&C!==`
`&&C!=="	"&&(f=h)}if(h>=u)if(f)c.push(f),u=f+l,f=void 0;else if(t===zt){for(;m===" "||m==="	";)m=N,N=n[h+=1],S=!0;let C=h>T+1?h-2:b-1;if(d[C])return n;c.push(C),d[C]=!0,u=C+l,f=void 0}else S=!0}m=N}if(S&&
a&&a(),c.length===0)return n;o&&o();let v=n.slice(0,c[0]);for(let N=0;N<c.length;++N){let C=c[N],O=c[N+1]||n.length;C===0?v=`
${e}${n.slice(0,O)}`:(t===zt&&d[C]&&(v+=`${n[C]}\\`),v+=`
${e}${n.slice(C+1,O)}`)}return v}function Mi(n,e,t){let s=e,r=e+1,i=n[r];for(;i===" "||i==="	";)if(e<r+t)i=n[++e];else{do i=n[++e];while(i&&i!==`
`);s=e,r=e+1,i=n[r]}return s}it.FOLD_BLOCK=gs;it.FOLD_FLOW=Xc;it.FOLD_QUOTED=zt;it.foldFlowLines=zc});var at=E(Di=>{"use strict";var re=U(),ge=Bi(),en=(n,e)=>({indentAtStart:e?n.indent.length:n.indentAtStart,lineWidth:n.options.lineWidth,minContentWidth:n.options.minContentWidth}),tn=n=>/^(%|---|\.\.\.)/m.
test(n);function Zc(n,e,t){if(!e||e<0)return!1;let s=e-t,r=n.length;if(r<=s)return!1;for(let i=0,o=0;i<r;++i)if(n[i]===`
`){if(i-o>s)return!0;if(o=i+1,r-o<=s)return!1}return!0}function ot(n,e){let t=JSON.stringify(n);if(e.options.doubleQuotedAsJSON)return t;let{implicitKey:s}=e,r=e.options.doubleQuotedMinMultiLineLength,
i=e.indent||(tn(n)?"  ":""),o="",a=0;for(let l=0,c=t[l];c;c=t[++l])if(c===" "&&t[l+1]==="\\"&&t[l+2]==="n"&&(o+=t.slice(a,l)+"\\ ",l+=1,a=l,c="\\"),c==="\\")switch(t[l+1]){case"u":{o+=t.slice(a,l);let d=t.
substr(l+2,4);switch(d){case"0000":o+="\\0";break;case"0007":o+="\\a";break;case"000b":o+="\\v";break;case"001b":o+="\\e";break;case"0085":o+="\\N";break;case"00a0":o+="\\_";break;case"2028":o+="\\L";
break;case"2029":o+="\\P";break;default:d.substr(0,2)==="00"?o+="\\x"+d.substr(2):o+=t.substr(l,6)}l+=5,a=l+1}break;case"n":if(s||t[l+2]==='"'||t.length<r)l+=1;else{for(o+=t.slice(a,l)+`

`;t[l+2]==="\\"&&t[l+3]==="n"&&t[l+4]!=='"';)o+=`
`,l+=2;o+=i,t[l+2]===" "&&(o+="\\"),l+=1,a=l+1}break;default:l+=1}return o=a?o+t.slice(a):t,s?o:ge.foldFlowLines(o,i,ge.FOLD_QUOTED,en(e,!1))}function ys(n,e){if(e.options.singleQuote===!1||e.implicitKey&&
n.includes(`
`)||/[ \t]\n|\n[ \t]/.test(n))return ot(n,e);let t=e.indent||(tn(n)?"  ":""),s="'"+n.replace(/'/g,"''").replace(/\n+/g,`$&
${t}`)+"'";return e.implicitKey?s:ge.foldFlowLines(s,t,ge.FOLD_FLOW,en(e,!1))}function De(n,e){let{singleQuote:t}=e.options,s;if(t===!1)s=ot;else{let r=n.includes('"'),i=n.includes("'");r&&!i?s=ys:i&&
!r?s=ot:s=t?ys:ot}return s(n,e)}var bs;try{bs=new RegExp(`(^|(?<!
))
+(?!
|$)`,"g")}catch{bs=/\n+(?!\n|$)/g}function Zt({comment:n,type:e,value:t},s,r,i){let{blockQuote:o,commentString:a,lineWidth:l}=s.options;if(!o||/\n[\t ]+$/.test(t))return De(t,s);let c=s.indent||(s.forceBlockIndent||
tn(t)?"  ":""),d=o==="literal"?!0:o==="folded"||e===re.Scalar.BLOCK_FOLDED?!1:e===re.Scalar.BLOCK_LITERAL?!0:!Zc(t,l,c.length);if(!t)return d?`|
`:`>
`;let u,f;for(f=t.length;f>0;--f){let O=t[f-1];if(O!==`
`&&O!=="	"&&O!==" ")break}let m=t.substring(f),S=m.indexOf(`
`);S===-1?u="-":t===m||S!==m.length-1?(u="+",i&&i()):u="",m&&(t=t.slice(0,-m.length),m[m.length-1]===`
`&&(m=m.slice(0,-1)),m=m.replace(bs,`$&${c}`));let h=!1,b,T=-1;for(b=0;b<t.length;++b){let O=t[b];if(O===" ")h=!0;else if(O===`
`)T=b;else break}let v=t.substring(0,T<b?T+1:b);v&&(t=t.substring(v.length),v=v.replace(/\n+/g,`$&${c}`));let C=(h?c?"2":"1":"")+u;if(n&&(C+=" "+a(n.replace(/ ?[\r\n]+/g," ")),r&&r()),!d){let O=t.replace(
/\n+/g,`
$&`).replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g,"$1$2").replace(/\n+/g,`$&${c}`),L=!1,_=en(s,!0);o!=="folded"&&e!==re.Scalar.BLOCK_FOLDED&&(_.onOverflow=()=>{L=!0});let w=ge.foldFlowLines(
`${v}${O}${m}`,c,ge.FOLD_BLOCK,_);if(!L)return`>${C}
${c}${w}`}return t=t.replace(/\n+/g,`$&${c}`),`|${C}
${c}${v}${t}${m}`}function eu(n,e,t,s){let{type:r,value:i}=n,{actualString:o,implicitKey:a,indent:l,indentStep:c,inFlow:d}=e;if(a&&i.includes(`
`)||d&&/[[\]{},]/.test(i))return De(i,e);if(/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(i))return a||d||!i.includes(`
`)?De(i,e):Zt(n,e,t,s);if(!a&&!d&&r!==re.Scalar.PLAIN&&i.includes(`
`))return Zt(n,e,t,s);if(tn(i)){if(l==="")return e.forceBlockIndent=!0,Zt(n,e,t,s);if(a&&l===c)return De(i,e)}let u=i.replace(/\n+/g,`$&
${l}`);if(o){let f=h=>h.default&&h.tag!=="tag:yaml.org,2002:str"&&h.test?.test(u),{compat:m,tags:S}=e.doc.schema;if(S.some(f)||m?.some(f))return De(i,e)}return a?u:ge.foldFlowLines(u,l,ge.FOLD_FLOW,en(
e,!1))}function tu(n,e,t,s){let{implicitKey:r,inFlow:i}=e,o=typeof n.value=="string"?n:Object.assign({},n,{value:String(n.value)}),{type:a}=n;a!==re.Scalar.QUOTE_DOUBLE&&/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.
test(o.value)&&(a=re.Scalar.QUOTE_DOUBLE);let l=d=>{switch(d){case re.Scalar.BLOCK_FOLDED:case re.Scalar.BLOCK_LITERAL:return r||i?De(o.value,e):Zt(o,e,t,s);case re.Scalar.QUOTE_DOUBLE:return ot(o.value,
e);case re.Scalar.QUOTE_SINGLE:return ys(o.value,e);case re.Scalar.PLAIN:return eu(o,e,t,s);default:return null}},c=l(a);if(c===null){let{defaultKeyType:d,defaultStringType:u}=e.options,f=r&&d||u;if(c=
l(f),c===null)throw new Error(`Unsupported default string type ${f}`)}return c}Di.stringifyString=tu});var lt=E(Ss=>{"use strict";var nu=Vt(),ye=$(),su=rt(),ru=at();function iu(n,e){let t=Object.assign({blockQuote:!0,commentString:su.stringifyComment,defaultKeyType:null,defaultStringType:"PLAIN",directives:null,
doubleQuotedAsJSON:!1,doubleQuotedMinMultiLineLength:40,falseStr:"false",flowCollectionPadding:!0,indentSeq:!0,lineWidth:80,minContentWidth:20,nullStr:"null",simpleKeys:!1,singleQuote:null,trailingComma:!1,
trueStr:"true",verifyAliasOrder:!0},n.schema.toStringOptions,e),s;switch(t.collectionStyle){case"block":s=!1;break;case"flow":s=!0;break;default:s=null}return{anchors:new Set,doc:n,flowCollectionPadding:t.
flowCollectionPadding?" ":"",indent:"",indentStep:typeof t.indent=="number"?" ".repeat(t.indent):"  ",inFlow:s,options:t}}function ou(n,e){if(e.tag){let r=n.filter(i=>i.tag===e.tag);if(r.length>0)return r.
find(i=>i.format===e.format)??r[0]}let t,s;if(ye.isScalar(e)){s=e.value;let r=n.filter(i=>i.identify?.(s));if(r.length>1){let i=r.filter(o=>o.test);i.length>0&&(r=i)}t=r.find(i=>i.format===e.format)??
r.find(i=>!i.format)}else s=e,t=n.find(r=>r.nodeClass&&s instanceof r.nodeClass);if(!t){let r=s?.constructor?.name??(s===null?"null":typeof s);throw new Error(`Tag not resolved for ${r} value`)}return t}
function au(n,e,{anchors:t,doc:s}){if(!s.directives)return"";let r=[],i=(ye.isScalar(n)||ye.isCollection(n))&&n.anchor;i&&nu.anchorIsValid(i)&&(t.add(i),r.push(`&${i}`));let o=n.tag??(e.default?null:e.
tag);return o&&r.push(s.directives.tagString(o)),r.join(" ")}function lu(n,e,t,s){if(ye.isPair(n))return n.toString(e,t,s);if(ye.isAlias(n)){if(e.doc.directives)return n.toString(e);if(e.resolvedAliases?.
has(n))throw new TypeError("Cannot stringify circular structure without alias nodes");e.resolvedAliases?e.resolvedAliases.add(n):e.resolvedAliases=new Set([n]),n=n.resolve(e.doc)}let r,i=ye.isNode(n)?
n:e.doc.createNode(n,{onTagObj:l=>r=l});r??(r=ou(e.doc.schema.tags,i));let o=au(i,r,e);o.length>0&&(e.indentAtStart=(e.indentAtStart??0)+o.length+1);let a=typeof r.stringify=="function"?r.stringify(i,
e,t,s):ye.isScalar(i)?ru.stringifyString(i,e,t,s):i.toString(e,t,s);return o?ye.isScalar(i)||a[0]==="{"||a[0]==="["?`${o} ${a}`:`${o}
${e.indent}${a}`:a}Ss.createStringifyContext=iu;Ss.stringify=lu});var ji=E(Ki=>{"use strict";var fe=$(),Fi=U(),Hi=lt(),ct=rt();function cu({key:n,value:e},t,s,r){let{allNullValues:i,doc:o,indent:a,indentStep:l,options:{commentString:c,indentSeq:d,simpleKeys:u}}=t,f=fe.
isNode(n)&&n.comment||null;if(u){if(f)throw new Error("With simple keys, key nodes cannot have comments");if(fe.isCollection(n)||!fe.isNode(n)&&typeof n=="object"){let _="With simple keys, collection \
cannot be used as a key value";throw new Error(_)}}let m=!u&&(!n||f&&e==null&&!t.inFlow||fe.isCollection(n)||(fe.isScalar(n)?n.type===Fi.Scalar.BLOCK_FOLDED||n.type===Fi.Scalar.BLOCK_LITERAL:typeof n==
"object"));t=Object.assign({},t,{allNullValues:!1,implicitKey:!m&&(u||!i),indent:a+l});let S=!1,h=!1,b=Hi.stringify(n,t,()=>S=!0,()=>h=!0);if(!m&&!t.inFlow&&b.length>1024){if(u)throw new Error("With s\
imple keys, single line scalar must not span more than 1024 characters");m=!0}if(t.inFlow){if(i||e==null)return S&&s&&s(),b===""?"?":m?`? ${b}`:b}else if(i&&!u||e==null&&m)return b=`? ${b}`,f&&!S?b+=ct.
lineComment(b,t.indent,c(f)):h&&r&&r(),b;S&&(f=null),m?(f&&(b+=ct.lineComment(b,t.indent,c(f))),b=`? ${b}
${a}:`):(b=`${b}:`,f&&(b+=ct.lineComment(b,t.indent,c(f))));let T,v,N;fe.isNode(e)?(T=!!e.spaceBefore,v=e.commentBefore,N=e.comment):(T=!1,v=null,N=null,e&&typeof e=="object"&&(e=o.createNode(e))),t.implicitKey=
!1,!m&&!f&&fe.isScalar(e)&&(t.indentAtStart=b.length+1),h=!1,!d&&l.length>=2&&!t.inFlow&&!m&&fe.isSeq(e)&&!e.flow&&!e.tag&&!e.anchor&&(t.indent=t.indent.substring(2));let C=!1,O=Hi.stringify(e,t,()=>C=
!0,()=>h=!0),L=" ";if(f||T||v){if(L=T?`
`:"",v){let _=c(v);L+=`
${ct.indentComment(_,t.indent)}`}O===""&&!t.inFlow?L===`
`&&N&&(L=`

`):L+=`
${t.indent}`}else if(!m&&fe.isCollection(e)){let _=O[0],w=O.indexOf(`
`),R=w!==-1,p=t.inFlow??e.flow??e.items.length===0;if(R||!p){let K=!1;if(R&&(_==="&"||_==="!")){let x=O.indexOf(" ");_==="&"&&x!==-1&&x<w&&O[x+1]==="!"&&(x=O.indexOf(" ",x+1)),(x===-1||w<x)&&(K=!0)}K||
(L=`
${t.indent}`)}}else(O===""||O[0]===`
`)&&(L="");return b+=L+O,t.inFlow?C&&s&&s():N&&!C?b+=ct.lineComment(b,t.indent,c(N)):h&&r&&r(),b}Ki.stringifyPair=cu});var vs=E(ws=>{"use strict";var Gi=require("process");function uu(n,...e){n==="debug"&&console.log(...e)}function fu(n,e){(n==="debug"||n==="warn")&&(typeof Gi.emitWarning=="function"?Gi.emitWarning(e):
console.warn(e))}ws.debug=uu;ws.warn=fu});var an=E(on=>{"use strict";var rn=$(),Ui=U(),nn="<<",sn={identify:n=>n===nn||typeof n=="symbol"&&n.description===nn,default:"key",tag:"tag:yaml.org,2002:merge",test:/^<<$/,resolve:()=>Object.assign(new Ui.
Scalar(Symbol(nn)),{addToJSMap:Vi}),stringify:()=>nn},du=(n,e)=>(sn.identify(e)||rn.isScalar(e)&&(!e.type||e.type===Ui.Scalar.PLAIN)&&sn.identify(e.value))&&n?.doc.schema.tags.some(t=>t.tag===sn.tag&&
t.default);function Vi(n,e,t){let s=Wi(n,t);if(rn.isSeq(s))for(let r of s.items)As(n,e,r);else if(Array.isArray(s))for(let r of s)As(n,e,r);else As(n,e,s)}function As(n,e,t){let s=Wi(n,t);if(!rn.isMap(
s))throw new Error("Merge sources must be maps or map aliases");let r=s.toJSON(null,n,Map);for(let[i,o]of r)e instanceof Map?e.has(i)||e.set(i,o):e instanceof Set?e.add(i):Object.prototype.hasOwnProperty.
call(e,i)||Object.defineProperty(e,i,{value:o,writable:!0,enumerable:!0,configurable:!0});return e}function Wi(n,e){return n&&rn.isAlias(e)?e.resolve(n.doc,n):e}on.addMergeToJSMap=Vi;on.isMergeKey=du;
on.merge=sn});var ks=E(Qi=>{"use strict";var hu=vs(),Yi=an(),pu=lt(),Ji=$(),Es=pe();function mu(n,e,{key:t,value:s}){if(Ji.isNode(t)&&t.addToJSMap)t.addToJSMap(n,e,s);else if(Yi.isMergeKey(n,t))Yi.addMergeToJSMap(n,
e,s);else{let r=Es.toJS(t,"",n);if(e instanceof Map)e.set(r,Es.toJS(s,r,n));else if(e instanceof Set)e.add(r);else{let i=gu(t,r,n),o=Es.toJS(s,i,n);i in e?Object.defineProperty(e,i,{value:o,writable:!0,
enumerable:!0,configurable:!0}):e[i]=o}}return e}function gu(n,e,t){if(e===null)return"";if(typeof e!="object")return String(e);if(Ji.isNode(n)&&t?.doc){let s=pu.createStringifyContext(t.doc,{});s.anchors=
new Set;for(let i of t.anchors.keys())s.anchors.add(i.anchor);s.inFlow=!0,s.inStringifyKey=!0;let r=n.toString(s);if(!t.mapKeyWarned){let i=JSON.stringify(r);i.length>40&&(i=i.substring(0,36)+'..."'),
hu.warn(t.doc.options.logLevel,`Keys with collection values will be stringified due to JS Object restrictions: ${i}. Set mapAsMap: true to use object keys.`),t.mapKeyWarned=!0}return r}return JSON.stringify(
e)}Qi.addPairToJSMap=mu});var be=E(Ts=>{"use strict";var Xi=st(),yu=ji(),bu=ks(),ln=$();function Su(n,e,t){let s=Xi.createNode(n,void 0,t),r=Xi.createNode(e,void 0,t);return new cn(s,r)}var cn=class n{constructor(e,t=null){Object.
defineProperty(this,ln.NODE_TYPE,{value:ln.PAIR}),this.key=e,this.value=t}clone(e){let{key:t,value:s}=this;return ln.isNode(t)&&(t=t.clone(e)),ln.isNode(s)&&(s=s.clone(e)),new n(t,s)}toJSON(e,t){let s=t?.
mapAsMap?new Map:{};return bu.addPairToJSMap(t,s,this)}toString(e,t,s){return e?.doc?yu.stringifyPair(this,e,t,s):JSON.stringify(this)}};Ts.Pair=cn;Ts.createPair=Su});var Ns=E(Zi=>{"use strict";var Le=$(),zi=lt(),un=rt();function wu(n,e,t){return(e.inFlow??n.flow?Au:vu)(n,e,t)}function vu({comment:n,items:e},t,{blockItemPrefix:s,flowChars:r,itemIndent:i,onChompKeep:o,
onComment:a}){let{indent:l,options:{commentString:c}}=t,d=Object.assign({},t,{indent:i,type:null}),u=!1,f=[];for(let S=0;S<e.length;++S){let h=e[S],b=null;if(Le.isNode(h))!u&&h.spaceBefore&&f.push(""),
fn(t,f,h.commentBefore,u),h.comment&&(b=h.comment);else if(Le.isPair(h)){let v=Le.isNode(h.key)?h.key:null;v&&(!u&&v.spaceBefore&&f.push(""),fn(t,f,v.commentBefore,u))}u=!1;let T=zi.stringify(h,d,()=>b=
null,()=>u=!0);b&&(T+=un.lineComment(T,i,c(b))),u&&b&&(u=!1),f.push(s+T)}let m;if(f.length===0)m=r.start+r.end;else{m=f[0];for(let S=1;S<f.length;++S){let h=f[S];m+=h?`
${l}${h}`:`
`}}return n?(m+=`
`+un.indentComment(c(n),l),a&&a()):u&&o&&o(),m}function Au({items:n},e,{flowChars:t,itemIndent:s}){let{indent:r,indentStep:i,flowCollectionPadding:o,options:{commentString:a}}=e;s+=i;let l=Object.assign(
{},e,{indent:s,inFlow:!0,type:null}),c=!1,d=0,u=[];for(let S=0;S<n.length;++S){let h=n[S],b=null;if(Le.isNode(h))h.spaceBefore&&u.push(""),fn(e,u,h.commentBefore,!1),h.comment&&(b=h.comment);else if(Le.
isPair(h)){let v=Le.isNode(h.key)?h.key:null;v&&(v.spaceBefore&&u.push(""),fn(e,u,v.commentBefore,!1),v.comment&&(c=!0));let N=Le.isNode(h.value)?h.value:null;N?(N.comment&&(b=N.comment),N.commentBefore&&
(c=!0)):h.value==null&&v?.comment&&(b=v.comment)}b&&(c=!0);let T=zi.stringify(h,l,()=>b=null);c||(c=u.length>d||T.includes(`
`)),S<n.length-1?T+=",":e.options.trailingComma&&(e.options.lineWidth>0&&(c||(c=u.reduce((v,N)=>v+N.length+2,2)+(T.length+2)>e.options.lineWidth)),c&&(T+=",")),b&&(T+=un.lineComment(T,s,a(b))),u.push(
T),d=u.length}let{start:f,end:m}=t;if(u.length===0)return f+m;if(!c){let S=u.reduce((h,b)=>h+b.length+2,2);c=e.options.lineWidth>0&&S>e.options.lineWidth}if(c){let S=f;for(let h of u)S+=h?`
${i}${r}${h}`:`
`;return`${S}
${r}${m}`}else return`${f}${o}${u.join(" ")}${o}${m}`}function fn({indent:n,options:{commentString:e}},t,s,r){if(s&&r&&(s=s.replace(/^\n+/,"")),s){let i=un.indentComment(e(s),n);t.push(i.trimStart())}}
Zi.stringifyCollection=wu});var we=E(Ls=>{"use strict";var Eu=Ns(),ku=ks(),Tu=Qt(),Se=$(),dn=be(),Nu=U();function ut(n,e){let t=Se.isScalar(e)?e.value:e;for(let s of n)if(Se.isPair(s)&&(s.key===e||s.key===t||Se.isScalar(s.key)&&
s.key.value===t))return s}var Os=class extends Tu.Collection{static get tagName(){return"tag:yaml.org,2002:map"}constructor(e){super(Se.MAP,e),this.items=[]}static from(e,t,s){let{keepUndefined:r,replacer:i}=s,
o=new this(e),a=(l,c)=>{if(typeof i=="function")c=i.call(t,l,c);else if(Array.isArray(i)&&!i.includes(l))return;(c!==void 0||r)&&o.items.push(dn.createPair(l,c,s))};if(t instanceof Map)for(let[l,c]of t)
a(l,c);else if(t&&typeof t=="object")for(let l of Object.keys(t))a(l,t[l]);return typeof e.sortMapEntries=="function"&&o.items.sort(e.sortMapEntries),o}add(e,t){let s;Se.isPair(e)?s=e:!e||typeof e!="o\
bject"||!("key"in e)?s=new dn.Pair(e,e?.value):s=new dn.Pair(e.key,e.value);let r=ut(this.items,s.key),i=this.schema?.sortMapEntries;if(r){if(!t)throw new Error(`Key ${s.key} already set`);Se.isScalar(
r.value)&&Nu.isScalarValue(s.value)?r.value.value=s.value:r.value=s.value}else if(i){let o=this.items.findIndex(a=>i(s,a)<0);o===-1?this.items.push(s):this.items.splice(o,0,s)}else this.items.push(s)}delete(e){
let t=ut(this.items,e);return t?this.items.splice(this.items.indexOf(t),1).length>0:!1}get(e,t){let r=ut(this.items,e)?.value;return(!t&&Se.isScalar(r)?r.value:r)??void 0}has(e){return!!ut(this.items,
e)}set(e,t){this.add(new dn.Pair(e,t),!0)}toJSON(e,t,s){let r=s?new s:t?.mapAsMap?new Map:{};t?.onCreate&&t.onCreate(r);for(let i of this.items)ku.addPairToJSMap(t,r,i);return r}toString(e,t,s){if(!e)
return JSON.stringify(this);for(let r of this.items)if(!Se.isPair(r))throw new Error(`Map items must all be pairs; found ${JSON.stringify(r)} instead`);return!e.allNullValues&&this.hasAllNullValues(!1)&&
(e=Object.assign({},e,{allNullValues:!0})),Eu.stringifyCollection(this,e,{blockItemPrefix:"",flowChars:{start:"{",end:"}"},itemIndent:e.indent||"",onChompKeep:s,onComment:t})}};Ls.YAMLMap=Os;Ls.findPair=
ut});var Fe=E(to=>{"use strict";var Ou=$(),eo=we(),Lu={collection:"map",default:!0,nodeClass:eo.YAMLMap,tag:"tag:yaml.org,2002:map",resolve(n,e){return Ou.isMap(n)||e("Expected a mapping for this tag"),n},
createNode:(n,e,t)=>eo.YAMLMap.from(n,e,t)};to.map=Lu});var ve=E(no=>{"use strict";var Ru=st(),Cu=Ns(),_u=Qt(),pn=$(),xu=U(),Iu=pe(),Rs=class extends _u.Collection{static get tagName(){return"tag:yaml.org,2002:seq"}constructor(e){super(pn.SEQ,e),this.items=
[]}add(e){this.items.push(e)}delete(e){let t=hn(e);return typeof t!="number"?!1:this.items.splice(t,1).length>0}get(e,t){let s=hn(e);if(typeof s!="number")return;let r=this.items[s];return!t&&pn.isScalar(
r)?r.value:r}has(e){let t=hn(e);return typeof t=="number"&&t<this.items.length}set(e,t){let s=hn(e);if(typeof s!="number")throw new Error(`Expected a valid index, not ${e}.`);let r=this.items[s];pn.isScalar(
r)&&xu.isScalarValue(t)?r.value=t:this.items[s]=t}toJSON(e,t){let s=[];t?.onCreate&&t.onCreate(s);let r=0;for(let i of this.items)s.push(Iu.toJS(i,String(r++),t));return s}toString(e,t,s){return e?Cu.
stringifyCollection(this,e,{blockItemPrefix:"- ",flowChars:{start:"[",end:"]"},itemIndent:(e.indent||"")+"  ",onChompKeep:s,onComment:t}):JSON.stringify(this)}static from(e,t,s){let{replacer:r}=s,i=new this(
e);if(t&&Symbol.iterator in Object(t)){let o=0;for(let a of t){if(typeof r=="function"){let l=t instanceof Set?a:String(o++);a=r.call(t,l,a)}i.items.push(Ru.createNode(a,void 0,s))}}return i}};function hn(n){
let e=pn.isScalar(n)?n.value:n;return e&&typeof e=="string"&&(e=Number(e)),typeof e=="number"&&Number.isInteger(e)&&e>=0?e:null}no.YAMLSeq=Rs});var He=E(ro=>{"use strict";var Pu=$(),so=ve(),$u={collection:"seq",default:!0,nodeClass:so.YAMLSeq,tag:"tag:yaml.org,2002:seq",resolve(n,e){return Pu.isSeq(n)||e("Expected a sequence for this tag"),n},
createNode:(n,e,t)=>so.YAMLSeq.from(n,e,t)};ro.seq=$u});var ft=E(io=>{"use strict";var qu=at(),Mu={identify:n=>typeof n=="string",default:!0,tag:"tag:yaml.org,2002:str",resolve:n=>n,stringify(n,e,t,s){return e=Object.assign({actualString:!0},e),qu.stringifyString(
n,e,t,s)}};io.string=Mu});var mn=E(lo=>{"use strict";var oo=U(),ao={identify:n=>n==null,createNode:()=>new oo.Scalar(null),default:!0,tag:"tag:yaml.org,2002:null",test:/^(?:~|[Nn]ull|NULL)?$/,resolve:()=>new oo.Scalar(null),stringify:({
source:n},e)=>typeof n=="string"&&ao.test.test(n)?n:e.options.nullStr};lo.nullTag=ao});var Cs=E(uo=>{"use strict";var Bu=U(),co={identify:n=>typeof n=="boolean",default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,resolve:n=>new Bu.Scalar(n[0]==="t"||n[0]==="\
T"),stringify({source:n,value:e},t){if(n&&co.test.test(n)){let s=n[0]==="t"||n[0]==="T";if(e===s)return n}return e?t.options.trueStr:t.options.falseStr}};uo.boolTag=co});var Ke=E(fo=>{"use strict";function Du({format:n,minFractionDigits:e,tag:t,value:s}){if(typeof s=="bigint")return String(s);let r=typeof s=="number"?s:Number(s);if(!isFinite(r))return isNaN(r)?".nan":
r<0?"-.inf":".inf";let i=Object.is(s,-0)?"-0":JSON.stringify(s);if(!n&&e&&(!t||t==="tag:yaml.org,2002:float")&&/^-?\d/.test(i)&&!i.includes("e")){let o=i.indexOf(".");o<0&&(o=i.length,i+=".");let a=e-
(i.length-o-1);for(;a-- >0;)i+="0"}return i}fo.stringifyNumber=Du});var xs=E(gn=>{"use strict";var Fu=U(),_s=Ke(),Hu={identify:n=>typeof n=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:n=>n.slice(-3).toLowerCase()===
"nan"?NaN:n[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,stringify:_s.stringifyNumber},Ku={identify:n=>typeof n=="number",default:!0,tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
resolve:n=>parseFloat(n),stringify(n){let e=Number(n.value);return isFinite(e)?e.toExponential():_s.stringifyNumber(n)}},ju={identify:n=>typeof n=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
resolve(n){let e=new Fu.Scalar(parseFloat(n)),t=n.indexOf(".");return t!==-1&&n[n.length-1]==="0"&&(e.minFractionDigits=n.length-t-1),e},stringify:_s.stringifyNumber};gn.float=ju;gn.floatExp=Ku;gn.floatNaN=
Hu});var Ps=E(bn=>{"use strict";var ho=Ke(),yn=n=>typeof n=="bigint"||Number.isInteger(n),Is=(n,e,t,{intAsBigInt:s})=>s?BigInt(n):parseInt(n.substring(e),t);function po(n,e,t){let{value:s}=n;return yn(s)&&
s>=0?t+s.toString(e):ho.stringifyNumber(n)}var Gu={identify:n=>yn(n)&&n>=0,default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^0o[0-7]+$/,resolve:(n,e,t)=>Is(n,2,8,t),stringify:n=>po(n,8,"0o")},
Uu={identify:yn,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9]+$/,resolve:(n,e,t)=>Is(n,0,10,t),stringify:ho.stringifyNumber},Vu={identify:n=>yn(n)&&n>=0,default:!0,tag:"tag:yaml.org,2002:in\
t",format:"HEX",test:/^0x[0-9a-fA-F]+$/,resolve:(n,e,t)=>Is(n,2,16,t),stringify:n=>po(n,16,"0x")};bn.int=Uu;bn.intHex=Vu;bn.intOct=Gu});var go=E(mo=>{"use strict";var Wu=Fe(),Yu=mn(),Ju=He(),Qu=ft(),Xu=Cs(),$s=xs(),qs=Ps(),zu=[Wu.map,Ju.seq,Qu.string,Yu.nullTag,Xu.boolTag,qs.intOct,qs.int,qs.intHex,$s.floatNaN,$s.floatExp,$s.float];mo.
schema=zu});var So=E(bo=>{"use strict";var Zu=U(),ef=Fe(),tf=He();function yo(n){return typeof n=="bigint"||Number.isInteger(n)}var Sn=({value:n})=>JSON.stringify(n),nf=[{identify:n=>typeof n=="string",default:!0,
tag:"tag:yaml.org,2002:str",resolve:n=>n,stringify:Sn},{identify:n=>n==null,createNode:()=>new Zu.Scalar(null),default:!0,tag:"tag:yaml.org,2002:null",test:/^null$/,resolve:()=>null,stringify:Sn},{identify:n=>typeof n==
"boolean",default:!0,tag:"tag:yaml.org,2002:bool",test:/^true$|^false$/,resolve:n=>n==="true",stringify:Sn},{identify:yo,default:!0,tag:"tag:yaml.org,2002:int",test:/^-?(?:0|[1-9][0-9]*)$/,resolve:(n,e,{
intAsBigInt:t})=>t?BigInt(n):parseInt(n,10),stringify:({value:n})=>yo(n)?n.toString():JSON.stringify(n)},{identify:n=>typeof n=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
resolve:n=>parseFloat(n),stringify:Sn}],sf={default:!0,tag:"",test:/^/,resolve(n,e){return e(`Unresolved plain scalar ${JSON.stringify(n)}`),n}},rf=[ef.map,tf.seq].concat(nf,sf);bo.schema=rf});var Bs=E(wo=>{"use strict";var dt=require("buffer"),Ms=U(),of=at(),af={identify:n=>n instanceof Uint8Array,default:!1,tag:"tag:yaml.org,2002:binary",resolve(n,e){if(typeof dt.Buffer=="function")return dt.
Buffer.from(n,"base64");if(typeof atob=="function"){let t=atob(n.replace(/[\n\r]/g,"")),s=new Uint8Array(t.length);for(let r=0;r<t.length;++r)s[r]=t.charCodeAt(r);return s}else return e("This environm\
ent does not support reading binary tags; either Buffer or atob is required"),n},stringify({comment:n,type:e,value:t},s,r,i){if(!t)return"";let o=t,a;if(typeof dt.Buffer=="function")a=o instanceof dt.
Buffer?o.toString("base64"):dt.Buffer.from(o.buffer).toString("base64");else if(typeof btoa=="function"){let l="";for(let c=0;c<o.length;++c)l+=String.fromCharCode(o[c]);a=btoa(l)}else throw new Error(
"This environment does not support writing binary tags; either Buffer or btoa is required");if(e??(e=Ms.Scalar.BLOCK_LITERAL),e!==Ms.Scalar.QUOTE_DOUBLE){let l=Math.max(s.options.lineWidth-s.indent.length,
s.options.minContentWidth),c=Math.ceil(a.length/l),d=new Array(c);for(let u=0,f=0;u<c;++u,f+=l)d[u]=a.substr(f,l);a=d.join(e===Ms.Scalar.BLOCK_LITERAL?`
`:" ")}return of.stringifyString({comment:n,type:e,value:a},s,r,i)}};wo.binary=af});var An=E(vn=>{"use strict";var wn=$(),Ds=be(),lf=U(),cf=ve();function vo(n,e){if(wn.isSeq(n))for(let t=0;t<n.items.length;++t){let s=n.items[t];if(!wn.isPair(s)){if(wn.isMap(s)){s.items.length>1&&e("E\
ach pair must have its own sequence indicator");let r=s.items[0]||new Ds.Pair(new lf.Scalar(null));if(s.commentBefore&&(r.key.commentBefore=r.key.commentBefore?`${s.commentBefore}
${r.key.commentBefore}`:s.commentBefore),s.comment){let i=r.value??r.key;i.comment=i.comment?`${s.comment}
${i.comment}`:s.comment}s=r}n.items[t]=wn.isPair(s)?s:new Ds.Pair(s)}}else e("Expected a sequence for this tag");return n}function Ao(n,e,t){let{replacer:s}=t,r=new cf.YAMLSeq(n);r.tag="tag:yaml.org,2\
002:pairs";let i=0;if(e&&Symbol.iterator in Object(e))for(let o of e){typeof s=="function"&&(o=s.call(e,String(i++),o));let a,l;if(Array.isArray(o))if(o.length===2)a=o[0],l=o[1];else throw new TypeError(
`Expected [key, value] tuple: ${o}`);else if(o&&o instanceof Object){let c=Object.keys(o);if(c.length===1)a=c[0],l=o[a];else throw new TypeError(`Expected tuple with one key, not ${c.length} keys`)}else
a=o;r.items.push(Ds.createPair(a,l,t))}return r}var uf={collection:"seq",default:!1,tag:"tag:yaml.org,2002:pairs",resolve:vo,createNode:Ao};vn.createPairs=Ao;vn.pairs=uf;vn.resolvePairs=vo});var Ks=E(Hs=>{"use strict";var Eo=$(),Fs=pe(),ht=we(),ff=ve(),ko=An(),Re=class n extends ff.YAMLSeq{constructor(){super(),this.add=ht.YAMLMap.prototype.add.bind(this),this.delete=ht.YAMLMap.prototype.
delete.bind(this),this.get=ht.YAMLMap.prototype.get.bind(this),this.has=ht.YAMLMap.prototype.has.bind(this),this.set=ht.YAMLMap.prototype.set.bind(this),this.tag=n.tag}toJSON(e,t){if(!t)return super.toJSON(
e);let s=new Map;t?.onCreate&&t.onCreate(s);for(let r of this.items){let i,o;if(Eo.isPair(r)?(i=Fs.toJS(r.key,"",t),o=Fs.toJS(r.value,i,t)):i=Fs.toJS(r,"",t),s.has(i))throw new Error("Ordered maps mus\
t not include duplicate keys");s.set(i,o)}return s}static from(e,t,s){let r=ko.createPairs(e,t,s),i=new this;return i.items=r.items,i}};Re.tag="tag:yaml.org,2002:omap";var df={collection:"seq",identify:n=>n instanceof
Map,nodeClass:Re,default:!1,tag:"tag:yaml.org,2002:omap",resolve(n,e){let t=ko.resolvePairs(n,e),s=[];for(let{key:r}of t.items)Eo.isScalar(r)&&(s.includes(r.value)?e(`Ordered maps must not include dup\
licate keys: ${r.value}`):s.push(r.value));return Object.assign(new Re,t)},createNode:(n,e,t)=>Re.from(n,e,t)};Hs.YAMLOMap=Re;Hs.omap=df});var Ro=E(js=>{"use strict";var To=U();function No({value:n,source:e},t){return e&&(n?Oo:Lo).test.test(e)?e:n?t.options.trueStr:t.options.falseStr}var Oo={identify:n=>n===!0,default:!0,tag:"tag:yaml.or\
g,2002:bool",test:/^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,resolve:()=>new To.Scalar(!0),stringify:No},Lo={identify:n=>n===!1,default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
resolve:()=>new To.Scalar(!1),stringify:No};js.falseTag=Lo;js.trueTag=Oo});var Co=E(En=>{"use strict";var hf=U(),Gs=Ke(),pf={identify:n=>typeof n=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:n=>n.slice(-3).toLowerCase()===
"nan"?NaN:n[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,stringify:Gs.stringifyNumber},mf={identify:n=>typeof n=="number",default:!0,tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
resolve:n=>parseFloat(n.replace(/_/g,"")),stringify(n){let e=Number(n.value);return isFinite(e)?e.toExponential():Gs.stringifyNumber(n)}},gf={identify:n=>typeof n=="number",default:!0,tag:"tag:yaml.or\
g,2002:float",test:/^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,resolve(n){let e=new hf.Scalar(parseFloat(n.replace(/_/g,""))),t=n.indexOf(".");if(t!==-1){let s=n.substring(t+1).replace(/_/g,"");s[s.length-1]===
"0"&&(e.minFractionDigits=s.length)}return e},stringify:Gs.stringifyNumber};En.float=gf;En.floatExp=mf;En.floatNaN=pf});var xo=E(mt=>{"use strict";var _o=Ke(),pt=n=>typeof n=="bigint"||Number.isInteger(n);function kn(n,e,t,{intAsBigInt:s}){let r=n[0];if((r==="-"||r==="+")&&(e+=1),n=n.substring(e).replace(/_/g,""),s){switch(t){case 2:
n=`0b${n}`;break;case 8:n=`0o${n}`;break;case 16:n=`0x${n}`;break}let o=BigInt(n);return r==="-"?BigInt(-1)*o:o}let i=parseInt(n,t);return r==="-"?-1*i:i}function Us(n,e,t){let{value:s}=n;if(pt(s)){let r=s.
toString(e);return s<0?"-"+t+r.substr(1):t+r}return _o.stringifyNumber(n)}var yf={identify:pt,default:!0,tag:"tag:yaml.org,2002:int",format:"BIN",test:/^[-+]?0b[0-1_]+$/,resolve:(n,e,t)=>kn(n,2,2,t),stringify:n=>Us(
n,2,"0b")},bf={identify:pt,default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^[-+]?0[0-7_]+$/,resolve:(n,e,t)=>kn(n,1,8,t),stringify:n=>Us(n,8,"0")},Sf={identify:pt,default:!0,tag:"tag:yaml.or\
g,2002:int",test:/^[-+]?[0-9][0-9_]*$/,resolve:(n,e,t)=>kn(n,0,10,t),stringify:_o.stringifyNumber},wf={identify:pt,default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^[-+]?0x[0-9a-fA-F_]+$/,resolve:(n,e,t)=>kn(
n,2,16,t),stringify:n=>Us(n,16,"0x")};mt.int=Sf;mt.intBin=yf;mt.intHex=wf;mt.intOct=bf});var Ws=E(Vs=>{"use strict";var On=$(),Tn=be(),Nn=we(),Ce=class n extends Nn.YAMLMap{constructor(e){super(e),this.tag=n.tag}add(e){let t;On.isPair(e)?t=e:e&&typeof e=="object"&&"key"in e&&"value"in e&&
e.value===null?t=new Tn.Pair(e.key,null):t=new Tn.Pair(e,null),Nn.findPair(this.items,t.key)||this.items.push(t)}get(e,t){let s=Nn.findPair(this.items,e);return!t&&On.isPair(s)?On.isScalar(s.key)?s.key.
value:s.key:s}set(e,t){if(typeof t!="boolean")throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof t}`);let s=Nn.findPair(this.items,e);s&&!t?this.items.splice(this.
items.indexOf(s),1):!s&&t&&this.items.push(new Tn.Pair(e))}toJSON(e,t){return super.toJSON(e,t,Set)}toString(e,t,s){if(!e)return JSON.stringify(this);if(this.hasAllNullValues(!0))return super.toString(
Object.assign({},e,{allNullValues:!0}),t,s);throw new Error("Set items must all have null values")}static from(e,t,s){let{replacer:r}=s,i=new this(e);if(t&&Symbol.iterator in Object(t))for(let o of t)
typeof r=="function"&&(o=r.call(t,o,o)),i.items.push(Tn.createPair(o,null,s));return i}};Ce.tag="tag:yaml.org,2002:set";var vf={collection:"map",identify:n=>n instanceof Set,nodeClass:Ce,default:!1,tag:"\
tag:yaml.org,2002:set",createNode:(n,e,t)=>Ce.from(n,e,t),resolve(n,e){if(On.isMap(n)){if(n.hasAllNullValues(!0))return Object.assign(new Ce,n);e("Set items must all have null values")}else e("Expecte\
d a mapping for this tag");return n}};Vs.YAMLSet=Ce;Vs.set=vf});var Js=E(Ln=>{"use strict";var Af=Ke();function Ys(n,e){let t=n[0],s=t==="-"||t==="+"?n.substring(1):n,r=o=>e?BigInt(o):Number(o),i=s.replace(/_/g,"").split(":").reduce((o,a)=>o*r(60)+r(a),r(0));return t===
"-"?r(-1)*i:i}function Io(n){let{value:e}=n,t=o=>o;if(typeof e=="bigint")t=o=>BigInt(o);else if(isNaN(e)||!isFinite(e))return Af.stringifyNumber(n);let s="";e<0&&(s="-",e*=t(-1));let r=t(60),i=[e%r];return e<
60?i.unshift(0):(e=(e-i[0])/r,i.unshift(e%r),e>=60&&(e=(e-i[0])/r,i.unshift(e))),s+i.map(o=>String(o).padStart(2,"0")).join(":").replace(/000000\d*$/,"")}var Ef={identify:n=>typeof n=="bigint"||Number.
isInteger(n),default:!0,tag:"tag:yaml.org,2002:int",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,resolve:(n,e,{intAsBigInt:t})=>Ys(n,t),stringify:Io},kf={identify:n=>typeof n=="number",default:!0,
tag:"tag:yaml.org,2002:float",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,resolve:n=>Ys(n,!1),stringify:Io},Po={identify:n=>n instanceof Date,default:!0,tag:"tag:yaml.org,2002:t\
imestamp",test:RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),resolve(n){let e=n.match(
Po.test);if(!e)throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");let[,t,s,r,i,o,a]=e.map(Number),l=e[7]?Number((e[7]+"00").substr(1,3)):0,c=Date.UTC(t,s-1,r,i||0,o||0,a||0,l),d=e[8];
if(d&&d!=="Z"){let u=Ys(d,!1);Math.abs(u)<30&&(u*=60),c-=6e4*u}return new Date(c)},stringify:({value:n})=>n?.toISOString().replace(/(T00:00:00)?\.000Z$/,"")??""};Ln.floatTime=kf;Ln.intTime=Ef;Ln.timestamp=
Po});var Mo=E(qo=>{"use strict";var Tf=Fe(),Nf=mn(),Of=He(),Lf=ft(),Rf=Bs(),$o=Ro(),Qs=Co(),Rn=xo(),Cf=an(),_f=Ks(),xf=An(),If=Ws(),Xs=Js(),Pf=[Tf.map,Of.seq,Lf.string,Nf.nullTag,$o.trueTag,$o.falseTag,Rn.
intBin,Rn.intOct,Rn.int,Rn.intHex,Qs.floatNaN,Qs.floatExp,Qs.float,Rf.binary,Cf.merge,_f.omap,xf.pairs,If.set,Xs.intTime,Xs.floatTime,Xs.timestamp];qo.schema=Pf});var Wo=E(er=>{"use strict";var Ho=Fe(),$f=mn(),Ko=He(),qf=ft(),Mf=Cs(),zs=xs(),Zs=Ps(),Bf=go(),Df=So(),jo=Bs(),gt=an(),Go=Ks(),Uo=An(),Bo=Mo(),Vo=Ws(),Cn=Js(),Do=new Map([["core",Bf.schema],["failsafe",
[Ho.map,Ko.seq,qf.string]],["json",Df.schema],["yaml11",Bo.schema],["yaml-1.1",Bo.schema]]),Fo={binary:jo.binary,bool:Mf.boolTag,float:zs.float,floatExp:zs.floatExp,floatNaN:zs.floatNaN,floatTime:Cn.floatTime,
int:Zs.int,intHex:Zs.intHex,intOct:Zs.intOct,intTime:Cn.intTime,map:Ho.map,merge:gt.merge,null:$f.nullTag,omap:Go.omap,pairs:Uo.pairs,seq:Ko.seq,set:Vo.set,timestamp:Cn.timestamp},Ff={"tag:yaml.org,20\
02:binary":jo.binary,"tag:yaml.org,2002:merge":gt.merge,"tag:yaml.org,2002:omap":Go.omap,"tag:yaml.org,2002:pairs":Uo.pairs,"tag:yaml.org,2002:set":Vo.set,"tag:yaml.org,2002:timestamp":Cn.timestamp};function Hf(n,e,t){
let s=Do.get(e);if(s&&!n)return t&&!s.includes(gt.merge)?s.concat(gt.merge):s.slice();let r=s;if(!r)if(Array.isArray(n))r=[];else{let i=Array.from(Do.keys()).filter(o=>o!=="yaml11").map(o=>JSON.stringify(
o)).join(", ");throw new Error(`Unknown schema "${e}"; use one of ${i} or define customTags array`)}if(Array.isArray(n))for(let i of n)r=r.concat(i);else typeof n=="function"&&(r=n(r.slice()));return t&&
(r=r.concat(gt.merge)),r.reduce((i,o)=>{let a=typeof o=="string"?Fo[o]:o;if(!a){let l=JSON.stringify(o),c=Object.keys(Fo).map(d=>JSON.stringify(d)).join(", ");throw new Error(`Unknown custom tag ${l};\
 use one of ${c}`)}return i.includes(a)||i.push(a),i},[])}er.coreKnownTags=Ff;er.getTags=Hf});var sr=E(Yo=>{"use strict";var tr=$(),Kf=Fe(),jf=He(),Gf=ft(),_n=Wo(),Uf=(n,e)=>n.key<e.key?-1:n.key>e.key?1:0,nr=class n{constructor({compat:e,customTags:t,merge:s,resolveKnownTags:r,schema:i,sortMapEntries:o,
toStringDefaults:a}){this.compat=Array.isArray(e)?_n.getTags(e,"compat"):e?_n.getTags(null,e):null,this.name=typeof i=="string"&&i||"core",this.knownTags=r?_n.coreKnownTags:{},this.tags=_n.getTags(t,this.
name,s),this.toStringOptions=a??null,Object.defineProperty(this,tr.MAP,{value:Kf.map}),Object.defineProperty(this,tr.SCALAR,{value:Gf.string}),Object.defineProperty(this,tr.SEQ,{value:jf.seq}),this.sortMapEntries=
typeof o=="function"?o:o===!0?Uf:null}clone(){let e=Object.create(n.prototype,Object.getOwnPropertyDescriptors(this));return e.tags=this.tags.slice(),e}};Yo.Schema=nr});var Qo=E(Jo=>{"use strict";var Vf=$(),rr=lt(),yt=rt();function Wf(n,e){let t=[],s=e.directives===!0;if(e.directives!==!1&&n.directives){let l=n.directives.toString(n);l?(t.push(l),s=!0):n.directives.docStart&&
(s=!0)}s&&t.push("---");let r=rr.createStringifyContext(n,e),{commentString:i}=r.options;if(n.commentBefore){t.length!==1&&t.unshift("");let l=i(n.commentBefore);t.unshift(yt.indentComment(l,""))}let o=!1,
a=null;if(n.contents){if(Vf.isNode(n.contents)){if(n.contents.spaceBefore&&s&&t.push(""),n.contents.commentBefore){let d=i(n.contents.commentBefore);t.push(yt.indentComment(d,""))}r.forceBlockIndent=!!n.
comment,a=n.contents.comment}let l=a?void 0:()=>o=!0,c=rr.stringify(n.contents,r,()=>a=null,l);a&&(c+=yt.lineComment(c,"",i(a))),(c[0]==="|"||c[0]===">")&&t[t.length-1]==="---"?t[t.length-1]=`--- ${c}`:
t.push(c)}else t.push(rr.stringify(n.contents,r));if(n.directives?.docEnd)if(n.comment){let l=i(n.comment);l.includes(`
`)?(t.push("..."),t.push(yt.indentComment(l,""))):t.push(`... ${l}`)}else t.push("...");else{let l=n.comment;l&&o&&(l=l.replace(/^\n+/,"")),l&&((!o||a)&&t[t.length-1]!==""&&t.push(""),t.push(yt.indentComment(
i(l),"")))}return t.join(`
`)+`
`}Jo.stringifyDocument=Wf});var bt=E(Xo=>{"use strict";var Yf=nt(),je=Qt(),se=$(),Jf=be(),Qf=pe(),Xf=sr(),zf=Qo(),ir=Vt(),Zf=cs(),ed=st(),or=ls(),ar=class n{constructor(e,t,s){this.commentBefore=null,this.comment=null,this.errors=
[],this.warnings=[],Object.defineProperty(this,se.NODE_TYPE,{value:se.DOC});let r=null;typeof t=="function"||Array.isArray(t)?r=t:s===void 0&&t&&(s=t,t=void 0);let i=Object.assign({intAsBigInt:!1,keepSourceTokens:!1,
logLevel:"warn",prettyErrors:!0,strict:!0,stringKeys:!1,uniqueKeys:!0,version:"1.2"},s);this.options=i;let{version:o}=i;s?._directives?(this.directives=s._directives.atDocument(),this.directives.yaml.
explicit&&(o=this.directives.yaml.version)):this.directives=new or.Directives({version:o}),this.setSchema(o,s),this.contents=e===void 0?null:this.createNode(e,r,s)}clone(){let e=Object.create(n.prototype,
{[se.NODE_TYPE]:{value:se.DOC}});return e.commentBefore=this.commentBefore,e.comment=this.comment,e.errors=this.errors.slice(),e.warnings=this.warnings.slice(),e.options=Object.assign({},this.options),
this.directives&&(e.directives=this.directives.clone()),e.schema=this.schema.clone(),e.contents=se.isNode(this.contents)?this.contents.clone(e.schema):this.contents,this.range&&(e.range=this.range.slice()),
e}add(e){Ge(this.contents)&&this.contents.add(e)}addIn(e,t){Ge(this.contents)&&this.contents.addIn(e,t)}createAlias(e,t){if(!e.anchor){let s=ir.anchorNames(this);e.anchor=!t||s.has(t)?ir.findNewAnchor(
t||"a",s):t}return new Yf.Alias(e.anchor)}createNode(e,t,s){let r;if(typeof t=="function")e=t.call({"":e},"",e),r=t;else if(Array.isArray(t)){let b=v=>typeof v=="number"||v instanceof String||v instanceof
Number,T=t.filter(b).map(String);T.length>0&&(t=t.concat(T)),r=t}else s===void 0&&t&&(s=t,t=void 0);let{aliasDuplicateObjects:i,anchorPrefix:o,flow:a,keepUndefined:l,onTagObj:c,tag:d}=s??{},{onAnchor:u,
setAnchors:f,sourceObjects:m}=ir.createNodeAnchors(this,o||"a"),S={aliasDuplicateObjects:i??!0,keepUndefined:l??!1,onAnchor:u,onTagObj:c,replacer:r,schema:this.schema,sourceObjects:m},h=ed.createNode(
e,d,S);return a&&se.isCollection(h)&&(h.flow=!0),f(),h}createPair(e,t,s={}){let r=this.createNode(e,null,s),i=this.createNode(t,null,s);return new Jf.Pair(r,i)}delete(e){return Ge(this.contents)?this.
contents.delete(e):!1}deleteIn(e){return je.isEmptyPath(e)?this.contents==null?!1:(this.contents=null,!0):Ge(this.contents)?this.contents.deleteIn(e):!1}get(e,t){return se.isCollection(this.contents)?
this.contents.get(e,t):void 0}getIn(e,t){return je.isEmptyPath(e)?!t&&se.isScalar(this.contents)?this.contents.value:this.contents:se.isCollection(this.contents)?this.contents.getIn(e,t):void 0}has(e){
return se.isCollection(this.contents)?this.contents.has(e):!1}hasIn(e){return je.isEmptyPath(e)?this.contents!==void 0:se.isCollection(this.contents)?this.contents.hasIn(e):!1}set(e,t){this.contents==
null?this.contents=je.collectionFromPath(this.schema,[e],t):Ge(this.contents)&&this.contents.set(e,t)}setIn(e,t){je.isEmptyPath(e)?this.contents=t:this.contents==null?this.contents=je.collectionFromPath(
this.schema,Array.from(e),t):Ge(this.contents)&&this.contents.setIn(e,t)}setSchema(e,t={}){typeof e=="number"&&(e=String(e));let s;switch(e){case"1.1":this.directives?this.directives.yaml.version="1.1":
this.directives=new or.Directives({version:"1.1"}),s={resolveKnownTags:!1,schema:"yaml-1.1"};break;case"1.2":case"next":this.directives?this.directives.yaml.version=e:this.directives=new or.Directives(
{version:e}),s={resolveKnownTags:!0,schema:"core"};break;case null:this.directives&&delete this.directives,s=null;break;default:{let r=JSON.stringify(e);throw new Error(`Expected '1.1', '1.2' or null \
as first argument, but found: ${r}`)}}if(t.schema instanceof Object)this.schema=t.schema;else if(s)this.schema=new Xf.Schema(Object.assign(s,t));else throw new Error("With a null YAML version, the { s\
chema: Schema } option is required")}toJS({json:e,jsonArg:t,mapAsMap:s,maxAliasCount:r,onAnchor:i,reviver:o}={}){let a={anchors:new Map,doc:this,keep:!e,mapAsMap:s===!0,mapKeyWarned:!1,maxAliasCount:typeof r==
"number"?r:100},l=Qf.toJS(this.contents,t??"",a);if(typeof i=="function")for(let{count:c,res:d}of a.anchors.values())i(d,c);return typeof o=="function"?Zf.applyReviver(o,{"":l},"",l):l}toJSON(e,t){return this.
toJS({json:!0,jsonArg:e,mapAsMap:!1,onAnchor:t})}toString(e={}){if(this.errors.length>0)throw new Error("Document with errors cannot be stringified");if("indent"in e&&(!Number.isInteger(e.indent)||Number(
e.indent)<=0)){let t=JSON.stringify(e.indent);throw new Error(`"indent" option must be a positive integer, not ${t}`)}return zf.stringifyDocument(this,e)}};function Ge(n){if(se.isCollection(n))return!0;
throw new Error("Expected a YAML collection as document contents")}Xo.Document=ar});var vt=E(wt=>{"use strict";var St=class extends Error{constructor(e,t,s,r){super(),this.name=e,this.code=s,this.message=r,this.pos=t}},lr=class extends St{constructor(e,t,s){super("YAMLParseError",e,t,
s)}},cr=class extends St{constructor(e,t,s){super("YAMLWarning",e,t,s)}},td=(n,e)=>t=>{if(t.pos[0]===-1)return;t.linePos=t.pos.map(a=>e.linePos(a));let{line:s,col:r}=t.linePos[0];t.message+=` at line ${s}\
, column ${r}`;let i=r-1,o=n.substring(e.lineStarts[s-1],e.lineStarts[s]).replace(/[\n\r]+$/,"");if(i>=60&&o.length>80){let a=Math.min(i-39,o.length-79);o="\u2026"+o.substring(a),i-=a-1}if(o.length>80&&
(o=o.substring(0,79)+"\u2026"),s>1&&/^ *$/.test(o.substring(0,i))){let a=n.substring(e.lineStarts[s-2],e.lineStarts[s-1]);a.length>80&&(a=a.substring(0,79)+`\u2026
`),o=a+o}if(/[^ ]/.test(o)){let a=1,l=t.linePos[1];l?.line===s&&l.col>r&&(a=Math.max(1,Math.min(l.col-r,80-i)));let c=" ".repeat(i)+"^".repeat(a);t.message+=`:

${o}
${c}
`}};wt.YAMLError=St;wt.YAMLParseError=lr;wt.YAMLWarning=cr;wt.prettifyError=td});var At=E(zo=>{"use strict";function nd(n,{flow:e,indicator:t,next:s,offset:r,onError:i,parentIndent:o,startOnNewline:a}){let l=!1,c=a,d=a,u="",f="",m=!1,S=!1,h=null,b=null,T=null,v=null,N=null,C=null,
O=null;for(let w of n)switch(S&&(w.type!=="space"&&w.type!=="newline"&&w.type!=="comma"&&i(w.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white space"),S=!1),h&&(c&&
w.type!=="comment"&&w.type!=="newline"&&i(h,"TAB_AS_INDENT","Tabs are not allowed as indentation"),h=null),w.type){case"space":!e&&(t!=="doc-start"||s?.type!=="flow-collection")&&w.source.includes("	")&&
(h=w),d=!0;break;case"comment":{d||i(w,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");let R=w.source.substring(1)||" ";u?u+=f+R:u=R,f="",c=!1;break}case"newli\
ne":c?u?u+=w.source:(!C||t!=="seq-item-ind")&&(l=!0):f+=w.source,c=!0,m=!0,(b||T)&&(v=w),d=!0;break;case"anchor":b&&i(w,"MULTIPLE_ANCHORS","A node can have at most one anchor"),w.source.endsWith(":")&&
i(w.offset+w.source.length-1,"BAD_ALIAS","Anchor ending in : is ambiguous",!0),b=w,O??(O=w.offset),c=!1,d=!1,S=!0;break;case"tag":{T&&i(w,"MULTIPLE_TAGS","A node can have at most one tag"),T=w,O??(O=w.
offset),c=!1,d=!1,S=!0;break}case t:(b||T)&&i(w,"BAD_PROP_ORDER",`Anchors and tags must be after the ${w.source} indicator`),C&&i(w,"UNEXPECTED_TOKEN",`Unexpected ${w.source} in ${e??"collection"}`),C=
w,c=t==="seq-item-ind"||t==="explicit-key-ind",d=!1;break;case"comma":if(e){N&&i(w,"UNEXPECTED_TOKEN",`Unexpected , in ${e}`),N=w,c=!1,d=!1;break}default:i(w,"UNEXPECTED_TOKEN",`Unexpected ${w.type} t\
oken`),c=!1,d=!1}let L=n[n.length-1],_=L?L.offset+L.source.length:r;return S&&s&&s.type!=="space"&&s.type!=="newline"&&s.type!=="comma"&&(s.type!=="scalar"||s.source!=="")&&i(s.offset,"MISSING_CHAR","\
Tags and anchors must be separated from the next token by white space"),h&&(c&&h.indent<=o||s?.type==="block-map"||s?.type==="block-seq")&&i(h,"TAB_AS_INDENT","Tabs are not allowed as indentation"),{comma:N,
found:C,spaceBefore:l,comment:u,hasNewline:m,anchor:b,tag:T,newlineAfterProp:v,end:_,start:O??_}}zo.resolveProps=nd});var xn=E(Zo=>{"use strict";function ur(n){if(!n)return null;switch(n.type){case"alias":case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":if(n.source.includes(`
`))return!0;if(n.end){for(let e of n.end)if(e.type==="newline")return!0}return!1;case"flow-collection":for(let e of n.items){for(let t of e.start)if(t.type==="newline")return!0;if(e.sep){for(let t of e.
sep)if(t.type==="newline")return!0}if(ur(e.key)||ur(e.value))return!0}return!1;default:return!0}}Zo.containsNewline=ur});var fr=E(ea=>{"use strict";var sd=xn();function rd(n,e,t){if(e?.type==="flow-collection"){let s=e.end[0];s.indent===n&&(s.source==="]"||s.source==="}")&&sd.containsNewline(e)&&t(s,"BAD_INDENT","Flow e\
nd indicator should be more indented than parent",!0)}}ea.flowIndentCheck=rd});var dr=E(na=>{"use strict";var ta=$();function id(n,e,t){let{uniqueKeys:s}=n.options;if(s===!1)return!1;let r=typeof s=="function"?s:(i,o)=>i===o||ta.isScalar(i)&&ta.isScalar(o)&&i.value===o.value;return e.
some(i=>r(i.key,t))}na.mapIncludes=id});var la=E(aa=>{"use strict";var sa=be(),od=we(),ra=At(),ad=xn(),ia=fr(),ld=dr(),oa="All mapping items must start at the same column";function cd({composeNode:n,composeEmptyNode:e},t,s,r,i){let o=i?.nodeClass??
od.YAMLMap,a=new o(t.schema);t.atRoot&&(t.atRoot=!1);let l=s.offset,c=null;for(let d of s.items){let{start:u,key:f,sep:m,value:S}=d,h=ra.resolveProps(u,{indicator:"explicit-key-ind",next:f??m?.[0],offset:l,
onError:r,parentIndent:s.indent,startOnNewline:!0}),b=!h.found;if(b){if(f&&(f.type==="block-seq"?r(l,"BLOCK_AS_IMPLICIT_KEY","A block sequence may not be used as an implicit map key"):"indent"in f&&f.
indent!==s.indent&&r(l,"BAD_INDENT",oa)),!h.anchor&&!h.tag&&!m){c=h.end,h.comment&&(a.comment?a.comment+=`
`+h.comment:a.comment=h.comment);continue}(h.newlineAfterProp||ad.containsNewline(f))&&r(f??u[u.length-1],"MULTILINE_IMPLICIT_KEY","Implicit keys need to be on a single line")}else h.found?.indent!==s.
indent&&r(l,"BAD_INDENT",oa);t.atKey=!0;let T=h.end,v=f?n(t,f,h,r):e(t,T,u,null,h,r);t.schema.compat&&ia.flowIndentCheck(s.indent,f,r),t.atKey=!1,ld.mapIncludes(t,a.items,v)&&r(T,"DUPLICATE_KEY","Map \
keys must be unique");let N=ra.resolveProps(m??[],{indicator:"map-value-ind",next:S,offset:v.range[2],onError:r,parentIndent:s.indent,startOnNewline:!f||f.type==="block-scalar"});if(l=N.end,N.found){b&&
(S?.type==="block-map"&&!N.hasNewline&&r(l,"BLOCK_AS_IMPLICIT_KEY","Nested mappings are not allowed in compact mappings"),t.options.strict&&h.start<N.found.offset-1024&&r(v.range,"KEY_OVER_1024_CHARS",
"The : indicator must be at most 1024 chars after the start of an implicit block mapping key"));let C=S?n(t,S,N,r):e(t,l,m,null,N,r);t.schema.compat&&ia.flowIndentCheck(s.indent,S,r),l=C.range[2];let O=new sa.
Pair(v,C);t.options.keepSourceTokens&&(O.srcToken=d),a.items.push(O)}else{b&&r(v.range,"MISSING_CHAR","Implicit map keys need to be followed by map values"),N.comment&&(v.comment?v.comment+=`
`+N.comment:v.comment=N.comment);let C=new sa.Pair(v);t.options.keepSourceTokens&&(C.srcToken=d),a.items.push(C)}}return c&&c<l&&r(c,"IMPOSSIBLE","Map comment with trailing content"),a.range=[s.offset,
l,c??l],a}aa.resolveBlockMap=cd});var ua=E(ca=>{"use strict";var ud=ve(),fd=At(),dd=fr();function hd({composeNode:n,composeEmptyNode:e},t,s,r,i){let o=i?.nodeClass??ud.YAMLSeq,a=new o(t.schema);t.atRoot&&(t.atRoot=!1),t.atKey&&(t.atKey=
!1);let l=s.offset,c=null;for(let{start:d,value:u}of s.items){let f=fd.resolveProps(d,{indicator:"seq-item-ind",next:u,offset:l,onError:r,parentIndent:s.indent,startOnNewline:!0});if(!f.found)if(f.anchor||
f.tag||u)u?.type==="block-seq"?r(f.end,"BAD_INDENT","All sequence items must start at the same column"):r(l,"MISSING_CHAR","Sequence item without - indicator");else{c=f.end,f.comment&&(a.comment=f.comment);
continue}let m=u?n(t,u,f,r):e(t,f.end,d,null,f,r);t.schema.compat&&dd.flowIndentCheck(s.indent,u,r),l=m.range[2],a.items.push(m)}return a.range=[s.offset,l,c??l],a}ca.resolveBlockSeq=hd});var Ue=E(fa=>{"use strict";function pd(n,e,t,s){let r="";if(n){let i=!1,o="";for(let a of n){let{source:l,type:c}=a;switch(c){case"space":i=!0;break;case"comment":{t&&!i&&s(a,"MISSING_CHAR","Comments \
must be separated from other tokens by white space characters");let d=l.substring(1)||" ";r?r+=o+d:r=d,o="";break}case"newline":r&&(o+=l),i=!0;break;default:s(a,"UNEXPECTED_TOKEN",`Unexpected ${c} at \
node end`)}e+=l.length}}return{comment:r,offset:e}}fa.resolveEnd=pd});var ma=E(pa=>{"use strict";var md=$(),gd=be(),da=we(),yd=ve(),bd=Ue(),ha=At(),Sd=xn(),wd=dr(),hr="Block collections are not allowed within flow collections",pr=n=>n&&(n.type==="block-map"||n.type==="b\
lock-seq");function vd({composeNode:n,composeEmptyNode:e},t,s,r,i){let o=s.start.source==="{",a=o?"flow map":"flow sequence",l=i?.nodeClass??(o?da.YAMLMap:yd.YAMLSeq),c=new l(t.schema);c.flow=!0;let d=t.
atRoot;d&&(t.atRoot=!1),t.atKey&&(t.atKey=!1);let u=s.offset+s.start.source.length;for(let b=0;b<s.items.length;++b){let T=s.items[b],{start:v,key:N,sep:C,value:O}=T,L=ha.resolveProps(v,{flow:a,indicator:"\
explicit-key-ind",next:N??C?.[0],offset:u,onError:r,parentIndent:s.indent,startOnNewline:!1});if(!L.found){if(!L.anchor&&!L.tag&&!C&&!O){b===0&&L.comma?r(L.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${a}`):
b<s.items.length-1&&r(L.start,"UNEXPECTED_TOKEN",`Unexpected empty item in ${a}`),L.comment&&(c.comment?c.comment+=`
`+L.comment:c.comment=L.comment),u=L.end;continue}!o&&t.options.strict&&Sd.containsNewline(N)&&r(N,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs need to be on a single line")}if(b===0)
L.comma&&r(L.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${a}`);else if(L.comma||r(L.start,"MISSING_CHAR",`Missing , between ${a} items`),L.comment){let _="";e:for(let w of v)switch(w.type){case"comma":case"\
space":break;case"comment":_=w.source.substring(1);break e;default:break e}if(_){let w=c.items[c.items.length-1];md.isPair(w)&&(w=w.value??w.key),w.comment?w.comment+=`
`+_:w.comment=_,L.comment=L.comment.substring(_.length+1)}}if(!o&&!C&&!L.found){let _=O?n(t,O,L,r):e(t,L.end,C,null,L,r);c.items.push(_),u=_.range[2],pr(O)&&r(_.range,"BLOCK_IN_FLOW",hr)}else{t.atKey=
!0;let _=L.end,w=N?n(t,N,L,r):e(t,_,v,null,L,r);pr(N)&&r(w.range,"BLOCK_IN_FLOW",hr),t.atKey=!1;let R=ha.resolveProps(C??[],{flow:a,indicator:"map-value-ind",next:O,offset:w.range[2],onError:r,parentIndent:s.
indent,startOnNewline:!1});if(R.found){if(!o&&!L.found&&t.options.strict){if(C)for(let x of C){if(x===R.found)break;if(x.type==="newline"){r(x,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence \
pairs need to be on a single line");break}}L.start<R.found.offset-1024&&r(R.found,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start of an implicit flow sequence key")}}else
O&&("source"in O&&O.source?.[0]===":"?r(O,"MISSING_CHAR",`Missing space after : in ${a}`):r(R.start,"MISSING_CHAR",`Missing , or : between ${a} items`));let p=O?n(t,O,R,r):R.found?e(t,R.end,C,null,R,r):
null;p?pr(O)&&r(p.range,"BLOCK_IN_FLOW",hr):R.comment&&(w.comment?w.comment+=`
`+R.comment:w.comment=R.comment);let K=new gd.Pair(w,p);if(t.options.keepSourceTokens&&(K.srcToken=T),o){let x=c;wd.mapIncludes(t,x.items,w)&&r(_,"DUPLICATE_KEY","Map keys must be unique"),x.items.push(
K)}else{let x=new da.YAMLMap(t.schema);x.flow=!0,x.items.push(K);let F=(p??w).range;x.range=[w.range[0],F[1],F[2]],c.items.push(x)}u=p?p.range[2]:R.end}}let f=o?"}":"]",[m,...S]=s.end,h=u;if(m?.source===
f)h=m.offset+m.source.length;else{let b=a[0].toUpperCase()+a.substring(1),T=d?`${b} must end with a ${f}`:`${b} in block collection must be sufficiently indented and end with a ${f}`;r(u,d?"MISSING_CH\
AR":"BAD_INDENT",T),m&&m.source.length!==1&&S.unshift(m)}if(S.length>0){let b=bd.resolveEnd(S,h,t.options.strict,r);b.comment&&(c.comment?c.comment+=`
`+b.comment:c.comment=b.comment),c.range=[s.offset,h,b.offset]}else c.range=[s.offset,h,h];return c}pa.resolveFlowCollection=vd});var ya=E(ga=>{"use strict";var Ad=$(),Ed=U(),kd=we(),Td=ve(),Nd=la(),Od=ua(),Ld=ma();function mr(n,e,t,s,r,i){let o=t.type==="block-map"?Nd.resolveBlockMap(n,e,t,s,i):t.type==="block-seq"?Od.resolveBlockSeq(
n,e,t,s,i):Ld.resolveFlowCollection(n,e,t,s,i),a=o.constructor;return r==="!"||r===a.tagName?(o.tag=a.tagName,o):(r&&(o.tag=r),o)}function Rd(n,e,t,s,r){let i=s.tag,o=i?e.directives.tagName(i.source,f=>r(
i,"TAG_RESOLVE_FAILED",f)):null;if(t.type==="block-seq"){let{anchor:f,newlineAfterProp:m}=s,S=f&&i?f.offset>i.offset?f:i:f??i;S&&(!m||m.offset<S.offset)&&r(S,"MISSING_CHAR","Missing newline after bloc\
k sequence props")}let a=t.type==="block-map"?"map":t.type==="block-seq"?"seq":t.start.source==="{"?"map":"seq";if(!i||!o||o==="!"||o===kd.YAMLMap.tagName&&a==="map"||o===Td.YAMLSeq.tagName&&a==="seq")
return mr(n,e,t,r,o);let l=e.schema.tags.find(f=>f.tag===o&&f.collection===a);if(!l){let f=e.schema.knownTags[o];if(f?.collection===a)e.schema.tags.push(Object.assign({},f,{default:!1})),l=f;else return f?
r(i,"BAD_COLLECTION_TYPE",`${f.tag} used for ${a} collection, but expects ${f.collection??"scalar"}`,!0):r(i,"TAG_RESOLVE_FAILED",`Unresolved tag: ${o}`,!0),mr(n,e,t,r,o)}let c=mr(n,e,t,r,o,l),d=l.resolve?.(
c,f=>r(i,"TAG_RESOLVE_FAILED",f),e.options)??c,u=Ad.isNode(d)?d:new Ed.Scalar(d);return u.range=c.range,u.tag=o,l?.format&&(u.format=l.format),u}ga.composeCollection=Rd});var yr=E(ba=>{"use strict";var gr=U();function Cd(n,e,t){let s=e.offset,r=_d(e,n.options.strict,t);if(!r)return{value:"",type:null,comment:"",range:[s,s,s]};let i=r.mode===">"?gr.Scalar.BLOCK_FOLDED:gr.
Scalar.BLOCK_LITERAL,o=e.source?xd(e.source):[],a=o.length;for(let h=o.length-1;h>=0;--h){let b=o[h][1];if(b===""||b==="\r")a=h;else break}if(a===0){let h=r.chomp==="+"&&o.length>0?`
`.repeat(Math.max(1,o.length-1)):"",b=s+r.length;return e.source&&(b+=e.source.length),{value:h,type:i,comment:r.comment,range:[s,b,b]}}let l=e.indent+r.indent,c=e.offset+r.length,d=0;for(let h=0;h<a;++h){
let[b,T]=o[h];if(T===""||T==="\r")r.indent===0&&b.length>l&&(l=b.length);else{b.length<l&&t(c+b.length,"MISSING_CHAR","Block scalars with more-indented leading empty lines must use an explicit indenta\
tion indicator"),r.indent===0&&(l=b.length),d=h,l===0&&!n.atRoot&&t(c,"BAD_INDENT","Block scalar values in collections must be indented");break}c+=b.length+T.length+1}for(let h=o.length-1;h>=a;--h)o[h][0].
length>l&&(a=h+1);let u="",f="",m=!1;for(let h=0;h<d;++h)u+=o[h][0].slice(l)+`
`;for(let h=d;h<a;++h){let[b,T]=o[h];c+=b.length+T.length+1;let v=T[T.length-1]==="\r";if(v&&(T=T.slice(0,-1)),T&&b.length<l){let C=`Block scalar lines must not be less indented than their ${r.indent?
"explicit indentation indicator":"first line"}`;t(c-T.length-(v?2:1),"BAD_INDENT",C),b=""}i===gr.Scalar.BLOCK_LITERAL?(u+=f+b.slice(l)+T,f=`
`):b.length>l||T[0]==="	"?(f===" "?f=`
`:!m&&f===`
`&&(f=`

`),u+=f+b.slice(l)+T,f=`
`,m=!0):T===""?f===`
`?u+=`
`:f=`
`:(u+=f+T,f=" ",m=!1)}switch(r.chomp){case"-":break;case"+":for(let h=a;h<o.length;++h)u+=`
`+o[h][0].slice(l);u[u.length-1]!==`
`&&(u+=`
`);break;default:u+=`
`}let S=s+r.length+e.source.length;return{value:u,type:i,comment:r.comment,range:[s,S,S]}}function _d({offset:n,props:e},t,s){if(e[0].type!=="block-scalar-header")return s(e[0],"IMPOSSIBLE","Block sca\
lar header not found"),null;let{source:r}=e[0],i=r[0],o=0,a="",l=-1;for(let f=1;f<r.length;++f){let m=r[f];if(!a&&(m==="-"||m==="+"))a=m;else{let S=Number(m);!o&&S?o=S:l===-1&&(l=n+f)}}l!==-1&&s(l,"UN\
EXPECTED_TOKEN",`Block scalar header includes extra characters: ${r}`);let c=!1,d="",u=r.length;for(let f=1;f<e.length;++f){let m=e[f];switch(m.type){case"space":c=!0;case"newline":u+=m.source.length;
break;case"comment":t&&!c&&s(m,"MISSING_CHAR","Comments must be separated from other tokens by white space characters"),u+=m.source.length,d=m.source.substring(1);break;case"error":s(m,"UNEXPECTED_TOK\
EN",m.message),u+=m.source.length;break;default:{let S=`Unexpected token in block scalar header: ${m.type}`;s(m,"UNEXPECTED_TOKEN",S);let h=m.source;h&&typeof h=="string"&&(u+=h.length)}}}return{mode:i,
indent:o,chomp:a,comment:d,length:u}}function xd(n){let e=n.split(/\n( *)/),t=e[0],s=t.match(/^( *)/),i=[s?.[1]?[s[1],t.slice(s[1].length)]:["",t]];for(let o=1;o<e.length;o+=2)i.push([e[o],e[o+1]]);return i}
ba.resolveBlockScalar=Cd});var Sr=E(wa=>{"use strict";var br=U(),Id=Ue();function Pd(n,e,t){let{offset:s,type:r,source:i,end:o}=n,a,l,c=(f,m,S)=>t(s+f,m,S);switch(r){case"scalar":a=br.Scalar.PLAIN,l=$d(i,c);break;case"single-qu\
oted-scalar":a=br.Scalar.QUOTE_SINGLE,l=qd(i,c);break;case"double-quoted-scalar":a=br.Scalar.QUOTE_DOUBLE,l=Md(i,c);break;default:return t(n,"UNEXPECTED_TOKEN",`Expected a flow scalar value, but found\
: ${r}`),{value:"",type:null,comment:"",range:[s,s+i.length,s+i.length]}}let d=s+i.length,u=Id.resolveEnd(o,d,e,t);return{value:l,type:a,comment:u.comment,range:[s,d,u.offset]}}function $d(n,e){let t="";
switch(n[0]){case"	":t="a tab character";break;case",":t="flow indicator character ,";break;case"%":t="directive indicator character %";break;case"|":case">":{t=`block scalar indicator ${n[0]}`;break}case"\
@":case"`":{t=`reserved character ${n[0]}`;break}}return t&&e(0,"BAD_SCALAR_START",`Plain value cannot start with ${t}`),Sa(n)}function qd(n,e){return(n[n.length-1]!=="'"||n.length===1)&&e(n.length,"M\
ISSING_CHAR","Missing closing 'quote"),Sa(n.slice(1,-1)).replace(/''/g,"'")}function Sa(n){let e=/(.*?)\r?\n/sy,t=e.exec(n);if(!t)return n;let s,r;try{s=new RegExp("(?<![ 	])[ 	]+$"),r=new RegExp("^[ \
	]+|(?<![ 	])[ 	]+$","g")}catch{s=/[ \t]+$/,r=/^[ \t]+|[ \t]+$/g}let i=t[1].replace(s,""),o=" ",a=e.lastIndex;for(;t=e.exec(n);){let c=t[1].replace(r,"");c===""?o===`
`?i+=o:o=`
`:(i+=o+c,o=" "),a=e.lastIndex}let l=/[ \t]*(.*)/sy;return l.lastIndex=a,t=l.exec(n),i+o+(t?.[1]??"")}function Md(n,e){let t="";for(let s=1;s<n.length-1;++s){let r=n[s];if(!(r==="\r"&&n[s+1]===`
`))if(r===`
`){let{fold:i,offset:o}=Bd(n,s);t+=i,s=o}else if(r==="\\"){let i=n[++s],o=Dd[i];if(o)t+=o;else if(i===`
`)for(i=n[s+1];i===" "||i==="	";)i=n[++s+1];else if(i==="\r"&&n[s+1]===`
`)for(i=n[++s+1];i===" "||i==="	";)i=n[++s+1];else if(i==="x"||i==="u"||i==="U"){let a=i==="x"?2:i==="u"?4:8;t+=Fd(n,s+1,a,e),s+=a}else{let a=n.substr(s-1,2);e(s-1,"BAD_DQ_ESCAPE",`Invalid escape sequ\
ence ${a}`),t+=a}}else if(r===" "||r==="	"){let i=s,o=n[s+1];for(;o===" "||o==="	";)o=n[++s+1];o!==`
`&&!(o==="\r"&&n[s+2]===`
`)&&(t+=s>i?n.slice(i,s+1):r)}else t+=r}return(n[n.length-1]!=='"'||n.length===1)&&e(n.length,"MISSING_CHAR",'Missing closing "quote'),t}function Bd(n,e){let t="",s=n[e+1];for(;(s===" "||s==="	"||s===
`
`||s==="\r")&&!(s==="\r"&&n[e+2]!==`
`);)s===`
`&&(t+=`
`),e+=1,s=n[e+1];return t||(t=" "),{fold:t,offset:e}}var Dd={0:"\0",a:"\x07",b:"\b",e:"\x1B",f:"\f",n:`
`,r:"\r",t:"	",v:"\v",N:"\x85",_:"\xA0",L:"\u2028",P:"\u2029"," ":" ",'"':'"',"/":"/","\\":"\\","	":"	"};function Fd(n,e,t,s){let r=n.substr(e,t),o=r.length===t&&/^[0-9a-fA-F]+$/.test(r)?parseInt(r,16):
NaN;try{return String.fromCodePoint(o)}catch{let a=n.substr(e-2,t+2);return s(e-2,"BAD_DQ_ESCAPE",`Invalid escape sequence ${a}`),a}}wa.resolveFlowScalar=Pd});var Ea=E(Aa=>{"use strict";var _e=$(),va=U(),Hd=yr(),Kd=Sr();function jd(n,e,t,s){let{value:r,type:i,comment:o,range:a}=e.type==="block-scalar"?Hd.resolveBlockScalar(n,e,s):Kd.resolveFlowScalar(e,n.options.
strict,s),l=t?n.directives.tagName(t.source,u=>s(t,"TAG_RESOLVE_FAILED",u)):null,c;n.options.stringKeys&&n.atKey?c=n.schema[_e.SCALAR]:l?c=Gd(n.schema,r,l,t,s):e.type==="scalar"?c=Ud(n,r,e,s):c=n.schema[_e.
SCALAR];let d;try{let u=c.resolve(r,f=>s(t??e,"TAG_RESOLVE_FAILED",f),n.options);d=_e.isScalar(u)?u:new va.Scalar(u)}catch(u){let f=u instanceof Error?u.message:String(u);s(t??e,"TAG_RESOLVE_FAILED",f),
d=new va.Scalar(r)}return d.range=a,d.source=r,i&&(d.type=i),l&&(d.tag=l),c.format&&(d.format=c.format),o&&(d.comment=o),d}function Gd(n,e,t,s,r){if(t==="!")return n[_e.SCALAR];let i=[];for(let a of n.
tags)if(!a.collection&&a.tag===t)if(a.default&&a.test)i.push(a);else return a;for(let a of i)if(a.test?.test(e))return a;let o=n.knownTags[t];return o&&!o.collection?(n.tags.push(Object.assign({},o,{default:!1,
test:void 0})),o):(r(s,"TAG_RESOLVE_FAILED",`Unresolved tag: ${t}`,t!=="tag:yaml.org,2002:str"),n[_e.SCALAR])}function Ud({atKey:n,directives:e,schema:t},s,r,i){let o=t.tags.find(a=>(a.default===!0||n&&
a.default==="key")&&a.test?.test(s))||t[_e.SCALAR];if(t.compat){let a=t.compat.find(l=>l.default&&l.test?.test(s))??t[_e.SCALAR];if(o.tag!==a.tag){let l=e.tagString(o.tag),c=e.tagString(a.tag),d=`Valu\
e may be parsed as either ${l} or ${c}`;i(r,"TAG_RESOLVE_FAILED",d,!0)}}return o}Aa.composeScalar=jd});var Ta=E(ka=>{"use strict";function Vd(n,e,t){if(e){t??(t=e.length);for(let s=t-1;s>=0;--s){let r=e[s];switch(r.type){case"space":case"comment":case"newline":n-=r.source.length;continue}for(r=e[++s];r?.
type==="space";)n+=r.source.length,r=e[++s];break}}return n}ka.emptyScalarPosition=Vd});var La=E(vr=>{"use strict";var Wd=nt(),Yd=$(),Jd=ya(),Na=Ea(),Qd=Ue(),Xd=Ta(),zd={composeNode:Oa,composeEmptyNode:wr};function Oa(n,e,t,s){let r=n.atKey,{spaceBefore:i,comment:o,anchor:a,tag:l}=t,c,d=!0;
switch(e.type){case"alias":c=Zd(n,e,s),(a||l)&&s(e,"ALIAS_PROPS","An alias node must not specify any properties");break;case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"block-sc\
alar":c=Na.composeScalar(n,e,l,s),a&&(c.anchor=a.source.substring(1));break;case"block-map":case"block-seq":case"flow-collection":try{c=Jd.composeCollection(zd,n,e,t,s),a&&(c.anchor=a.source.substring(
1))}catch(u){let f=u instanceof Error?u.message:String(u);s(e,"RESOURCE_EXHAUSTION",f)}break;default:{let u=e.type==="error"?e.message:`Unsupported token (type: ${e.type})`;s(e,"UNEXPECTED_TOKEN",u),d=
!1}}return c??(c=wr(n,e.offset,void 0,null,t,s)),a&&c.anchor===""&&s(a,"BAD_ALIAS","Anchor cannot be an empty string"),r&&n.options.stringKeys&&(!Yd.isScalar(c)||typeof c.value!="string"||c.tag&&c.tag!==
"tag:yaml.org,2002:str")&&s(l??e,"NON_STRING_KEY","With stringKeys, all keys must be strings"),i&&(c.spaceBefore=!0),o&&(e.type==="scalar"&&e.source===""?c.comment=o:c.commentBefore=o),n.options.keepSourceTokens&&
d&&(c.srcToken=e),c}function wr(n,e,t,s,{spaceBefore:r,comment:i,anchor:o,tag:a,end:l},c){let d={type:"scalar",offset:Xd.emptyScalarPosition(e,t,s),indent:-1,source:""},u=Na.composeScalar(n,d,a,c);return o&&
(u.anchor=o.source.substring(1),u.anchor===""&&c(o,"BAD_ALIAS","Anchor cannot be an empty string")),r&&(u.spaceBefore=!0),i&&(u.comment=i,u.range[2]=l),u}function Zd({options:n},{offset:e,source:t,end:s},r){
let i=new Wd.Alias(t.substring(1));i.source===""&&r(e,"BAD_ALIAS","Alias cannot be an empty string"),i.source.endsWith(":")&&r(e+t.length-1,"BAD_ALIAS","Alias ending in : is ambiguous",!0);let o=e+t.length,
a=Qd.resolveEnd(s,o,n.strict,r);return i.range=[e,o,a.offset],a.comment&&(i.comment=a.comment),i}vr.composeEmptyNode=wr;vr.composeNode=Oa});var _a=E(Ca=>{"use strict";var eh=bt(),Ra=La(),th=Ue(),nh=At();function sh(n,e,{offset:t,start:s,value:r,end:i},o){let a=Object.assign({_directives:e},n),l=new eh.Document(void 0,a),c={atKey:!1,atRoot:!0,
directives:l.directives,options:l.options,schema:l.schema},d=nh.resolveProps(s,{indicator:"doc-start",next:r??i?.[0],offset:t,onError:o,parentIndent:0,startOnNewline:!0});d.found&&(l.directives.docStart=
!0,r&&(r.type==="block-map"||r.type==="block-seq")&&!d.hasNewline&&o(d.end,"MISSING_CHAR","Block collection cannot start on same line with directives-end marker")),l.contents=r?Ra.composeNode(c,r,d,o):
Ra.composeEmptyNode(c,d.end,s,null,d,o);let u=l.contents.range[2],f=th.resolveEnd(i,u,!1,o);return f.comment&&(l.comment=f.comment),l.range=[t,u,f.offset],l}Ca.composeDoc=sh});var Er=E(Pa=>{"use strict";var rh=require("process"),ih=ls(),oh=bt(),Et=vt(),xa=$(),ah=_a(),lh=Ue();function kt(n){if(typeof n=="number")return[n,n+1];if(Array.isArray(n))return n.length===2?n:[n[0],n[1]];
let{offset:e,source:t}=n;return[e,e+(typeof t=="string"?t.length:1)]}function Ia(n){let e="",t=!1,s=!1;for(let r=0;r<n.length;++r){let i=n[r];switch(i[0]){case"#":e+=(e===""?"":s?`

`:`
`)+(i.substring(1)||" "),t=!0,s=!1;break;case"%":n[r+1]?.[0]!=="#"&&(r+=1),t=!1;break;default:t||(s=!0),t=!1}}return{comment:e,afterEmptyLine:s}}var Ar=class{constructor(e={}){this.doc=null,this.atDirectives=
!1,this.prelude=[],this.errors=[],this.warnings=[],this.onError=(t,s,r,i)=>{let o=kt(t);i?this.warnings.push(new Et.YAMLWarning(o,s,r)):this.errors.push(new Et.YAMLParseError(o,s,r))},this.directives=
new ih.Directives({version:e.version||"1.2"}),this.options=e}decorate(e,t){let{comment:s,afterEmptyLine:r}=Ia(this.prelude);if(s){let i=e.contents;if(t)e.comment=e.comment?`${e.comment}
${s}`:s;else if(r||e.directives.docStart||!i)e.commentBefore=s;else if(xa.isCollection(i)&&!i.flow&&i.items.length>0){let o=i.items[0];xa.isPair(o)&&(o=o.key);let a=o.commentBefore;o.commentBefore=a?`${s}\

${a}`:s}else{let o=i.commentBefore;i.commentBefore=o?`${s}
${o}`:s}}if(t){for(let i=0;i<this.errors.length;++i)e.errors.push(this.errors[i]);for(let i=0;i<this.warnings.length;++i)e.warnings.push(this.warnings[i])}else e.errors=this.errors,e.warnings=this.warnings;
this.prelude=[],this.errors=[],this.warnings=[]}streamInfo(){return{comment:Ia(this.prelude).comment,directives:this.directives,errors:this.errors,warnings:this.warnings}}*compose(e,t=!1,s=-1){for(let r of e)
yield*this.next(r);yield*this.end(t,s)}*next(e){switch(rh.env.LOG_STREAM&&console.dir(e,{depth:null}),e.type){case"directive":this.directives.add(e.source,(t,s,r)=>{let i=kt(e);i[0]+=t,this.onError(i,
"BAD_DIRECTIVE",s,r)}),this.prelude.push(e.source),this.atDirectives=!0;break;case"document":{let t=ah.composeDoc(this.options,this.directives,e,this.onError);this.atDirectives&&!t.directives.docStart&&
this.onError(e,"MISSING_CHAR","Missing directives-end/doc-start indicator line"),this.decorate(t,!1),this.doc&&(yield this.doc),this.doc=t,this.atDirectives=!1;break}case"byte-order-mark":case"space":
break;case"comment":case"newline":this.prelude.push(e.source);break;case"error":{let t=e.source?`${e.message}: ${JSON.stringify(e.source)}`:e.message,s=new Et.YAMLParseError(kt(e),"UNEXPECTED_TOKEN",t);
this.atDirectives||!this.doc?this.errors.push(s):this.doc.errors.push(s);break}case"doc-end":{if(!this.doc){let s="Unexpected doc-end without preceding document";this.errors.push(new Et.YAMLParseError(
kt(e),"UNEXPECTED_TOKEN",s));break}this.doc.directives.docEnd=!0;let t=lh.resolveEnd(e.end,e.offset+e.source.length,this.doc.options.strict,this.onError);if(this.decorate(this.doc,!0),t.comment){let s=this.
doc.comment;this.doc.comment=s?`${s}
${t.comment}`:t.comment}this.doc.range[2]=t.offset;break}default:this.errors.push(new Et.YAMLParseError(kt(e),"UNEXPECTED_TOKEN",`Unsupported token ${e.type}`))}}*end(e=!1,t=-1){if(this.doc)this.decorate(
this.doc,!0),yield this.doc,this.doc=null;else if(e){let s=Object.assign({_directives:this.directives},this.options),r=new oh.Document(void 0,s);this.atDirectives&&this.onError(t,"MISSING_CHAR","Missi\
ng directives-end indicator line"),r.range=[0,t,t],this.decorate(r,!1),yield r}}};Pa.Composer=Ar});var Ma=E(In=>{"use strict";var ch=yr(),uh=Sr(),fh=vt(),$a=at();function dh(n,e=!0,t){if(n){let s=(r,i,o)=>{let a=typeof r=="number"?r:Array.isArray(r)?r[0]:r.offset;if(t)t(a,i,o);else throw new fh.YAMLParseError(
[a,a+1],i,o)};switch(n.type){case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return uh.resolveFlowScalar(n,e,s);case"block-scalar":return ch.resolveBlockScalar({options:{strict:e}},
n,s)}}return null}function hh(n,e){let{implicitKey:t=!1,indent:s,inFlow:r=!1,offset:i=-1,type:o="PLAIN"}=e,a=$a.stringifyString({type:o,value:n},{implicitKey:t,indent:s>0?" ".repeat(s):"",inFlow:r,options:{
blockQuote:!0,lineWidth:-1}}),l=e.end??[{type:"newline",offset:-1,indent:s,source:`
`}];switch(a[0]){case"|":case">":{let c=a.indexOf(`
`),d=a.substring(0,c),u=a.substring(c+1)+`
`,f=[{type:"block-scalar-header",offset:i,indent:s,source:d}];return qa(f,l)||f.push({type:"newline",offset:-1,indent:s,source:`
`}),{type:"block-scalar",offset:i,indent:s,props:f,source:u}}case'"':return{type:"double-quoted-scalar",offset:i,indent:s,source:a,end:l};case"'":return{type:"single-quoted-scalar",offset:i,indent:s,source:a,
end:l};default:return{type:"scalar",offset:i,indent:s,source:a,end:l}}}function ph(n,e,t={}){let{afterKey:s=!1,implicitKey:r=!1,inFlow:i=!1,type:o}=t,a="indent"in n?n.indent:null;if(s&&typeof a=="numb\
er"&&(a+=2),!o)switch(n.type){case"single-quoted-scalar":o="QUOTE_SINGLE";break;case"double-quoted-scalar":o="QUOTE_DOUBLE";break;case"block-scalar":{let c=n.props[0];if(c.type!=="block-scalar-header")
throw new Error("Invalid block scalar header");o=c.source[0]===">"?"BLOCK_FOLDED":"BLOCK_LITERAL";break}default:o="PLAIN"}let l=$a.stringifyString({type:o,value:e},{implicitKey:r||a===null,indent:a!==
null&&a>0?" ".repeat(a):"",inFlow:i,options:{blockQuote:!0,lineWidth:-1}});switch(l[0]){case"|":case">":mh(n,l);break;case'"':kr(n,l,"double-quoted-scalar");break;case"'":kr(n,l,"single-quoted-scalar");
break;default:kr(n,l,"scalar")}}function mh(n,e){let t=e.indexOf(`
`),s=e.substring(0,t),r=e.substring(t+1)+`
`;if(n.type==="block-scalar"){let i=n.props[0];if(i.type!=="block-scalar-header")throw new Error("Invalid block scalar header");i.source=s,n.source=r}else{let{offset:i}=n,o="indent"in n?n.indent:-1,a=[
{type:"block-scalar-header",offset:i,indent:o,source:s}];qa(a,"end"in n?n.end:void 0)||a.push({type:"newline",offset:-1,indent:o,source:`
`});for(let l of Object.keys(n))l!=="type"&&l!=="offset"&&delete n[l];Object.assign(n,{type:"block-scalar",indent:o,props:a,source:r})}}function qa(n,e){if(e)for(let t of e)switch(t.type){case"space":case"\
comment":n.push(t);break;case"newline":return n.push(t),!0}return!1}function kr(n,e,t){switch(n.type){case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":n.type=t,n.source=e;break;case"\
block-scalar":{let s=n.props.slice(1),r=e.length;n.props[0].type==="block-scalar-header"&&(r-=n.props[0].source.length);for(let i of s)i.offset+=r;delete n.props,Object.assign(n,{type:t,source:e,end:s});
break}case"block-map":case"block-seq":{let r={type:"newline",offset:n.offset+e.length,indent:n.indent,source:`
`};delete n.items,Object.assign(n,{type:t,source:e,end:[r]});break}default:{let s="indent"in n?n.indent:-1,r="end"in n&&Array.isArray(n.end)?n.end.filter(i=>i.type==="space"||i.type==="comment"||i.type===
"newline"):[];for(let i of Object.keys(n))i!=="type"&&i!=="offset"&&delete n[i];Object.assign(n,{type:t,indent:s,source:e,end:r})}}}In.createScalarToken=hh;In.resolveAsScalar=dh;In.setScalarValue=ph});var Da=E(Ba=>{"use strict";var gh=n=>"type"in n?$n(n):Pn(n);function $n(n){switch(n.type){case"block-scalar":{let e="";for(let t of n.props)e+=$n(t);return e+n.source}case"block-map":case"block-seq":{
let e="";for(let t of n.items)e+=Pn(t);return e}case"flow-collection":{let e=n.start.source;for(let t of n.items)e+=Pn(t);for(let t of n.end)e+=t.source;return e}case"document":{let e=Pn(n);if(n.end)for(let t of n.
end)e+=t.source;return e}default:{let e=n.source;if("end"in n&&n.end)for(let t of n.end)e+=t.source;return e}}}function Pn({start:n,key:e,sep:t,value:s}){let r="";for(let i of n)r+=i.source;if(e&&(r+=
$n(e)),t)for(let i of t)r+=i.source;return s&&(r+=$n(s)),r}Ba.stringify=gh});var ja=E(Ka=>{"use strict";var Tr=Symbol("break visit"),yh=Symbol("skip children"),Fa=Symbol("remove item");function xe(n,e){"type"in n&&n.type==="document"&&(n={start:n.start,value:n.value}),Ha(Object.
freeze([]),n,e)}xe.BREAK=Tr;xe.SKIP=yh;xe.REMOVE=Fa;xe.itemAtPath=(n,e)=>{let t=n;for(let[s,r]of e){let i=t?.[s];if(i&&"items"in i)t=i.items[r];else return}return t};xe.parentCollection=(n,e)=>{let t=xe.
itemAtPath(n,e.slice(0,-1)),s=e[e.length-1][0],r=t?.[s];if(r&&"items"in r)return r;throw new Error("Parent collection not found")};function Ha(n,e,t){let s=t(e,n);if(typeof s=="symbol")return s;for(let r of[
"key","value"]){let i=e[r];if(i&&"items"in i){for(let o=0;o<i.items.length;++o){let a=Ha(Object.freeze(n.concat([[r,o]])),i.items[o],t);if(typeof a=="number")o=a-1;else{if(a===Tr)return Tr;a===Fa&&(i.
items.splice(o,1),o-=1)}}typeof s=="function"&&r==="key"&&(s=s(e,n))}}return typeof s=="function"?s(e,n):s}Ka.visit=xe});var qn=E(z=>{"use strict";var Nr=Ma(),bh=Da(),Sh=ja(),Or="\uFEFF",Lr="",Rr="",Cr="",wh=n=>!!n&&"items"in n,vh=n=>!!n&&(n.type==="scalar"||n.type==="single-quoted-scalar"||n.type==="double-quoted-sc\
alar"||n.type==="block-scalar");function Ah(n){switch(n){case Or:return"<BOM>";case Lr:return"<DOC>";case Rr:return"<FLOW_END>";case Cr:return"<SCALAR>";default:return JSON.stringify(n)}}function Eh(n){
switch(n){case Or:return"byte-order-mark";case Lr:return"doc-mode";case Rr:return"flow-error-end";case Cr:return"scalar";case"---":return"doc-start";case"...":return"doc-end";case"":case`
`:case`\r
`:return"newline";case"-":return"seq-item-ind";case"?":return"explicit-key-ind";case":":return"map-value-ind";case"{":return"flow-map-start";case"}":return"flow-map-end";case"[":return"flow-seq-start";case"\
]":return"flow-seq-end";case",":return"comma"}switch(n[0]){case" ":case"	":return"space";case"#":return"comment";case"%":return"directive-line";case"*":return"alias";case"&":return"anchor";case"!":return"\
tag";case"'":return"single-quoted-scalar";case'"':return"double-quoted-scalar";case"|":case">":return"block-scalar-header"}return null}z.createScalarToken=Nr.createScalarToken;z.resolveAsScalar=Nr.resolveAsScalar;
z.setScalarValue=Nr.setScalarValue;z.stringify=bh.stringify;z.visit=Sh.visit;z.BOM=Or;z.DOCUMENT=Lr;z.FLOW_END=Rr;z.SCALAR=Cr;z.isCollection=wh;z.isScalar=vh;z.prettyToken=Ah;z.tokenType=Eh});var Ir=E(Ua=>{"use strict";var Tt=qn();function ie(n){switch(n){case void 0:case" ":case`
`:case"\r":case"	":return!0;default:return!1}}var Ga=new Set("0123456789ABCDEFabcdef"),kh=new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()"),Mn=new Set(",[]{}"),
Th=new Set(` ,[]{}
\r	`),_r=n=>!n||Th.has(n),xr=class{constructor(){this.atEnd=!1,this.blockScalarIndent=-1,this.blockScalarKeep=!1,this.buffer="",this.flowKey=!1,this.flowLevel=0,this.indentNext=0,this.indentValue=0,this.
lineEndPos=null,this.next=null,this.pos=0}*lex(e,t=!1){if(e){if(typeof e!="string")throw TypeError("source is not a string");this.buffer=this.buffer?this.buffer+e:e,this.lineEndPos=null}this.atEnd=!t;
let s=this.next??"stream";for(;s&&(t||this.hasChars(1));)s=yield*this.parseNext(s)}atLineEnd(){let e=this.pos,t=this.buffer[e];for(;t===" "||t==="	";)t=this.buffer[++e];return!t||t==="#"||t===`
`?!0:t==="\r"?this.buffer[e+1]===`
`:!1}charAt(e){return this.buffer[this.pos+e]}continueScalar(e){let t=this.buffer[e];if(this.indentNext>0){let s=0;for(;t===" ";)t=this.buffer[++s+e];if(t==="\r"){let r=this.buffer[s+e+1];if(r===`
`||!r&&!this.atEnd)return e+s+1}return t===`
`||s>=this.indentNext||!t&&!this.atEnd?e+s:-1}if(t==="-"||t==="."){let s=this.buffer.substr(e,3);if((s==="---"||s==="...")&&ie(this.buffer[e+3]))return-1}return e}getLine(){let e=this.lineEndPos;return(typeof e!=
"number"||e!==-1&&e<this.pos)&&(e=this.buffer.indexOf(`
`,this.pos),this.lineEndPos=e),e===-1?this.atEnd?this.buffer.substring(this.pos):null:(this.buffer[e-1]==="\r"&&(e-=1),this.buffer.substring(this.pos,e))}hasChars(e){return this.pos+e<=this.buffer.length}setNext(e){
return this.buffer=this.buffer.substring(this.pos),this.pos=0,this.lineEndPos=null,this.next=e,null}peek(e){return this.buffer.substr(this.pos,e)}*parseNext(e){switch(e){case"stream":return yield*this.
parseStream();case"line-start":return yield*this.parseLineStart();case"block-start":return yield*this.parseBlockStart();case"doc":return yield*this.parseDocument();case"flow":return yield*this.parseFlowCollection();case"\
quoted-scalar":return yield*this.parseQuotedScalar();case"block-scalar":return yield*this.parseBlockScalar();case"plain-scalar":return yield*this.parsePlainScalar()}}*parseStream(){let e=this.getLine();
if(e===null)return this.setNext("stream");if(e[0]===Tt.BOM&&(yield*this.pushCount(1),e=e.substring(1)),e[0]==="%"){let t=e.length,s=e.indexOf("#");for(;s!==-1;){let i=e[s-1];if(i===" "||i==="	"){t=s-1;
break}else s=e.indexOf("#",s+1)}for(;;){let i=e[t-1];if(i===" "||i==="	")t-=1;else break}let r=(yield*this.pushCount(t))+(yield*this.pushSpaces(!0));return yield*this.pushCount(e.length-r),this.pushNewline(),
"stream"}if(this.atLineEnd()){let t=yield*this.pushSpaces(!0);return yield*this.pushCount(e.length-t),yield*this.pushNewline(),"stream"}return yield Tt.DOCUMENT,yield*this.parseLineStart()}*parseLineStart(){
let e=this.charAt(0);if(!e&&!this.atEnd)return this.setNext("line-start");if(e==="-"||e==="."){if(!this.atEnd&&!this.hasChars(4))return this.setNext("line-start");let t=this.peek(3);if((t==="---"||t===
"...")&&ie(this.charAt(3)))return yield*this.pushCount(3),this.indentValue=0,this.indentNext=0,t==="---"?"doc":"stream"}return this.indentValue=yield*this.pushSpaces(!1),this.indentNext>this.indentValue&&
!ie(this.charAt(1))&&(this.indentNext=this.indentValue),yield*this.parseBlockStart()}*parseBlockStart(){let[e,t]=this.peek(2);if(!t&&!this.atEnd)return this.setNext("block-start");if((e==="-"||e==="?"||
e===":")&&ie(t)){let s=(yield*this.pushCount(1))+(yield*this.pushSpaces(!0));return this.indentNext=this.indentValue+1,this.indentValue+=s,"block-start"}return"doc"}*parseDocument(){yield*this.pushSpaces(
!0);let e=this.getLine();if(e===null)return this.setNext("doc");let t=yield*this.pushIndicators();switch(e[t]){case"#":yield*this.pushCount(e.length-t);case void 0:return yield*this.pushNewline(),yield*this.
parseLineStart();case"{":case"[":return yield*this.pushCount(1),this.flowKey=!1,this.flowLevel=1,"flow";case"}":case"]":return yield*this.pushCount(1),"doc";case"*":return yield*this.pushUntil(_r),"do\
c";case'"':case"'":return yield*this.parseQuotedScalar();case"|":case">":return t+=yield*this.parseBlockScalarHeader(),t+=yield*this.pushSpaces(!0),yield*this.pushCount(e.length-t),yield*this.pushNewline(),
yield*this.parseBlockScalar();default:return yield*this.parsePlainScalar()}}*parseFlowCollection(){let e,t,s=-1;do e=yield*this.pushNewline(),e>0?(t=yield*this.pushSpaces(!1),this.indentValue=s=t):t=0,
t+=yield*this.pushSpaces(!0);while(e+t>0);let r=this.getLine();if(r===null)return this.setNext("flow");if((s!==-1&&s<this.indentNext&&r[0]!=="#"||s===0&&(r.startsWith("---")||r.startsWith("..."))&&ie(
r[3]))&&!(s===this.indentNext-1&&this.flowLevel===1&&(r[0]==="]"||r[0]==="}")))return this.flowLevel=0,yield Tt.FLOW_END,yield*this.parseLineStart();let i=0;for(;r[i]===",";)i+=yield*this.pushCount(1),
i+=yield*this.pushSpaces(!0),this.flowKey=!1;switch(i+=yield*this.pushIndicators(),r[i]){case void 0:return"flow";case"#":return yield*this.pushCount(r.length-i),"flow";case"{":case"[":return yield*this.
pushCount(1),this.flowKey=!1,this.flowLevel+=1,"flow";case"}":case"]":return yield*this.pushCount(1),this.flowKey=!0,this.flowLevel-=1,this.flowLevel?"flow":"doc";case"*":return yield*this.pushUntil(_r),
"flow";case'"':case"'":return this.flowKey=!0,yield*this.parseQuotedScalar();case":":{let o=this.charAt(1);if(this.flowKey||ie(o)||o===",")return this.flowKey=!1,yield*this.pushCount(1),yield*this.pushSpaces(
!0),"flow"}default:return this.flowKey=!1,yield*this.parsePlainScalar()}}*parseQuotedScalar(){let e=this.charAt(0),t=this.buffer.indexOf(e,this.pos+1);if(e==="'")for(;t!==-1&&this.buffer[t+1]==="'";)t=
this.buffer.indexOf("'",t+2);else for(;t!==-1;){let i=0;for(;this.buffer[t-1-i]==="\\";)i+=1;if(i%2===0)break;t=this.buffer.indexOf('"',t+1)}let s=this.buffer.substring(0,t),r=s.indexOf(`
`,this.pos);if(r!==-1){for(;r!==-1;){let i=this.continueScalar(r+1);if(i===-1)break;r=s.indexOf(`
`,i)}r!==-1&&(t=r-(s[r-1]==="\r"?2:1))}if(t===-1){if(!this.atEnd)return this.setNext("quoted-scalar");t=this.buffer.length}return yield*this.pushToIndex(t+1,!1),this.flowLevel?"flow":"doc"}*parseBlockScalarHeader(){
this.blockScalarIndent=-1,this.blockScalarKeep=!1;let e=this.pos;for(;;){let t=this.buffer[++e];if(t==="+")this.blockScalarKeep=!0;else if(t>"0"&&t<="9")this.blockScalarIndent=Number(t)-1;else if(t!==
"-")break}return yield*this.pushUntil(t=>ie(t)||t==="#")}*parseBlockScalar(){let e=this.pos-1,t=0,s;e:for(let i=this.pos;s=this.buffer[i];++i)switch(s){case" ":t+=1;break;case`
`:e=i,t=0;break;case"\r":{let o=this.buffer[i+1];if(!o&&!this.atEnd)return this.setNext("block-scalar");if(o===`
`)break}default:break e}if(!s&&!this.atEnd)return this.setNext("block-scalar");if(t>=this.indentNext){this.blockScalarIndent===-1?this.indentNext=t:this.indentNext=this.blockScalarIndent+(this.indentNext===
0?1:this.indentNext);do{let i=this.continueScalar(e+1);if(i===-1)break;e=this.buffer.indexOf(`
`,i)}while(e!==-1);if(e===-1){if(!this.atEnd)return this.setNext("block-scalar");e=this.buffer.length}}let r=e+1;for(s=this.buffer[r];s===" ";)s=this.buffer[++r];if(s==="	"){for(;s==="	"||s===" "||s===
"\r"||s===`
`;)s=this.buffer[++r];e=r-1}else if(!this.blockScalarKeep)do{let i=e-1,o=this.buffer[i];o==="\r"&&(o=this.buffer[--i]);let a=i;for(;o===" ";)o=this.buffer[--i];if(o===`
`&&i>=this.pos&&i+1+t>a)e=i;else break}while(!0);return yield Tt.SCALAR,yield*this.pushToIndex(e+1,!0),yield*this.parseLineStart()}*parsePlainScalar(){let e=this.flowLevel>0,t=this.pos-1,s=this.pos-1,
r;for(;r=this.buffer[++s];)if(r===":"){let i=this.buffer[s+1];if(ie(i)||e&&Mn.has(i))break;t=s}else if(ie(r)){let i=this.buffer[s+1];if(r==="\r"&&(i===`
`?(s+=1,r=`
`,i=this.buffer[s+1]):t=s),i==="#"||e&&Mn.has(i))break;if(r===`
`){let o=this.continueScalar(s+1);if(o===-1)break;s=Math.max(s,o-2)}}else{if(e&&Mn.has(r))break;t=s}return!r&&!this.atEnd?this.setNext("plain-scalar"):(yield Tt.SCALAR,yield*this.pushToIndex(t+1,!0),e?
"flow":"doc")}*pushCount(e){return e>0?(yield this.buffer.substr(this.pos,e),this.pos+=e,e):0}*pushToIndex(e,t){let s=this.buffer.slice(this.pos,e);return s?(yield s,this.pos+=s.length,s.length):(t&&(yield""),
0)}*pushIndicators(){let e=0;e:for(;;){switch(this.charAt(0)){case"!":e+=yield*this.pushTag(),e+=yield*this.pushSpaces(!0);continue e;case"&":e+=yield*this.pushUntil(_r),e+=yield*this.pushSpaces(!0);continue e;case"\
-":case"?":case":":{let t=this.flowLevel>0,s=this.charAt(1);if(ie(s)||t&&Mn.has(s)){t?this.flowKey&&(this.flowKey=!1):this.indentNext=this.indentValue+1,e+=yield*this.pushCount(1),e+=yield*this.pushSpaces(
!0);continue e}}}break e}return e}*pushTag(){if(this.charAt(1)==="<"){let e=this.pos+2,t=this.buffer[e];for(;!ie(t)&&t!==">";)t=this.buffer[++e];return yield*this.pushToIndex(t===">"?e+1:e,!1)}else{let e=this.
pos+1,t=this.buffer[e];for(;t;)if(kh.has(t))t=this.buffer[++e];else if(t==="%"&&Ga.has(this.buffer[e+1])&&Ga.has(this.buffer[e+2]))t=this.buffer[e+=3];else break;return yield*this.pushToIndex(e,!1)}}*pushNewline(){
let e=this.buffer[this.pos];return e===`
`?yield*this.pushCount(1):e==="\r"&&this.charAt(1)===`
`?yield*this.pushCount(2):0}*pushSpaces(e){let t=this.pos-1,s;do s=this.buffer[++t];while(s===" "||e&&s==="	");let r=t-this.pos;return r>0&&(yield this.buffer.substr(this.pos,r),this.pos=t),r}*pushUntil(e){
let t=this.pos,s=this.buffer[t];for(;!e(s);)s=this.buffer[++t];return yield*this.pushToIndex(t,!1)}};Ua.Lexer=xr});var $r=E(Va=>{"use strict";var Pr=class{constructor(){this.lineStarts=[],this.addNewLine=e=>this.lineStarts.push(e),this.linePos=e=>{let t=0,s=this.lineStarts.length;for(;t<s;){let i=t+s>>1;this.lineStarts[i]<
e?t=i+1:s=i}if(this.lineStarts[t]===e)return{line:t+1,col:1};if(t===0)return{line:0,col:e};let r=this.lineStarts[t-1];return{line:t,col:e-r+1}}}};Va.LineCounter=Pr});var Mr=E(Xa=>{"use strict";var Nh=require("process"),Wa=qn(),Oh=Ir();function Ae(n,e){for(let t=0;t<n.length;++t)if(n[t].type===e)return!0;return!1}function Ya(n){for(let e=0;e<n.length;++e)switch(n[e].
type){case"space":case"comment":case"newline":break;default:return e}return-1}function Qa(n){switch(n?.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"flow-co\
llection":return!0;default:return!1}}function Bn(n){switch(n.type){case"document":return n.start;case"block-map":{let e=n.items[n.items.length-1];return e.sep??e.start}case"block-seq":return n.items[n.
items.length-1].start;default:return[]}}function Ve(n){if(n.length===0)return[];let e=n.length;e:for(;--e>=0;)switch(n[e].type){case"doc-start":case"explicit-key-ind":case"map-value-ind":case"seq-item\
-ind":case"newline":break e}for(;n[++e]?.type==="space";);return n.splice(e,n.length)}function Dn(n,e){if(e.length<1e5)Array.prototype.push.apply(n,e);else for(let t=0;t<e.length;++t)n.push(e[t])}function Ja(n){
if(n.start.type==="flow-seq-start")for(let e of n.items)e.sep&&!e.value&&!Ae(e.start,"explicit-key-ind")&&!Ae(e.sep,"map-value-ind")&&(e.key&&(e.value=e.key),delete e.key,Qa(e.value)?e.value.end?Dn(e.
value.end,e.sep):e.value.end=e.sep:Dn(e.start,e.sep),delete e.sep)}var qr=class{constructor(e){this.atNewLine=!0,this.atScalar=!1,this.indent=0,this.offset=0,this.onKeyLine=!1,this.stack=[],this.source=
"",this.type="",this.lexer=new Oh.Lexer,this.onNewLine=e}*parse(e,t=!1){this.onNewLine&&this.offset===0&&this.onNewLine(0);for(let s of this.lexer.lex(e,t))yield*this.next(s);t||(yield*this.end())}*next(e){
if(this.source=e,Nh.env.LOG_TOKENS&&console.log("|",Wa.prettyToken(e)),this.atScalar){this.atScalar=!1,yield*this.step(),this.offset+=e.length;return}let t=Wa.tokenType(e);if(t)if(t==="scalar")this.atNewLine=
!1,this.atScalar=!0,this.type="scalar";else{switch(this.type=t,yield*this.step(),t){case"newline":this.atNewLine=!0,this.indent=0,this.onNewLine&&this.onNewLine(this.offset+e.length);break;case"space":
this.atNewLine&&e[0]===" "&&(this.indent+=e.length);break;case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":this.atNewLine&&(this.indent+=e.length);break;case"doc-mode":case"flow-error-end":
return;default:this.atNewLine=!1}this.offset+=e.length}else{let s=`Not a YAML token: ${e}`;yield*this.pop({type:"error",offset:this.offset,message:s,source:e}),this.offset+=e.length}}*end(){for(;this.
stack.length>0;)yield*this.pop()}get sourceToken(){return{type:this.type,offset:this.offset,indent:this.indent,source:this.source}}*step(){let e=this.peek(1);if(this.type==="doc-end"&&e?.type!=="doc-e\
nd"){for(;this.stack.length>0;)yield*this.pop();this.stack.push({type:"doc-end",offset:this.offset,source:this.source});return}if(!e)return yield*this.stream();switch(e.type){case"document":return yield*this.
document(e);case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return yield*this.scalar(e);case"block-scalar":return yield*this.blockScalar(e);case"block-map":return yield*this.
blockMap(e);case"block-seq":return yield*this.blockSequence(e);case"flow-collection":return yield*this.flowCollection(e);case"doc-end":return yield*this.documentEnd(e)}yield*this.pop()}peek(e){return this.
stack[this.stack.length-e]}*pop(e){let t=e??this.stack.pop();if(!t)yield{type:"error",offset:this.offset,source:"",message:"Tried to pop an empty stack"};else if(this.stack.length===0)yield t;else{let s=this.
peek(1);switch(t.type==="block-scalar"?t.indent="indent"in s?s.indent:0:t.type==="flow-collection"&&s.type==="document"&&(t.indent=0),t.type==="flow-collection"&&Ja(t),s.type){case"document":s.value=t;
break;case"block-scalar":s.props.push(t);break;case"block-map":{let r=s.items[s.items.length-1];if(r.value){s.items.push({start:[],key:t,sep:[]}),this.onKeyLine=!0;return}else if(r.sep)r.value=t;else{
Object.assign(r,{key:t,sep:[]}),this.onKeyLine=!r.explicitKey;return}break}case"block-seq":{let r=s.items[s.items.length-1];r.value?s.items.push({start:[],value:t}):r.value=t;break}case"flow-collectio\
n":{let r=s.items[s.items.length-1];!r||r.value?s.items.push({start:[],key:t,sep:[]}):r.sep?r.value=t:Object.assign(r,{key:t,sep:[]});return}default:yield*this.pop(),yield*this.pop(t)}if((s.type==="do\
cument"||s.type==="block-map"||s.type==="block-seq")&&(t.type==="block-map"||t.type==="block-seq")){let r=t.items[t.items.length-1];r&&!r.sep&&!r.value&&r.start.length>0&&Ya(r.start)===-1&&(t.indent===
0||r.start.every(i=>i.type!=="comment"||i.indent<t.indent))&&(s.type==="document"?s.end=r.start:s.items.push({start:r.start}),t.items.splice(-1,1))}}}*stream(){switch(this.type){case"directive-line":yield{
type:"directive",offset:this.offset,source:this.source};return;case"byte-order-mark":case"space":case"comment":case"newline":yield this.sourceToken;return;case"doc-mode":case"doc-start":{let e={type:"\
document",offset:this.offset,start:[]};this.type==="doc-start"&&e.start.push(this.sourceToken),this.stack.push(e);return}}yield{type:"error",offset:this.offset,message:`Unexpected ${this.type} token i\
n YAML stream`,source:this.source}}*document(e){if(e.value)return yield*this.lineEnd(e);switch(this.type){case"doc-start":{Ya(e.start)!==-1?(yield*this.pop(),yield*this.step()):e.start.push(this.sourceToken);
return}case"anchor":case"tag":case"space":case"comment":case"newline":e.start.push(this.sourceToken);return}let t=this.startBlockValue(e);t?this.stack.push(t):yield{type:"error",offset:this.offset,message:`\
Unexpected ${this.type} token in YAML document`,source:this.source}}*scalar(e){if(this.type==="map-value-ind"){let t=Bn(this.peek(2)),s=Ve(t),r;e.end?(r=e.end,r.push(this.sourceToken),delete e.end):r=
[this.sourceToken];let i={type:"block-map",offset:e.offset,indent:e.indent,items:[{start:s,key:e,sep:r}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=i}else yield*this.lineEnd(e)}*blockScalar(e){
switch(this.type){case"space":case"comment":case"newline":e.props.push(this.sourceToken);return;case"scalar":if(e.source=this.source,this.atNewLine=!0,this.indent=0,this.onNewLine){let t=this.source.indexOf(
`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}yield*this.pop();break;default:yield*this.pop(),yield*this.step()}}*blockMap(e){let t=e.items[e.items.length-1];switch(this.type){case"newline":if(this.onKeyLine=!1,t.value){let s="end"in t.value?
t.value.end:void 0;(Array.isArray(s)?s[s.length-1]:void 0)?.type==="comment"?s?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else t.sep?t.sep.push(this.sourceToken):t.start.push(this.
sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else if(t.sep)t.sep.push(this.sourceToken);else{if(this.atIndentedComment(t.start,e.indent)){let r=e.items[e.
items.length-2]?.value?.end;if(Array.isArray(r)){Dn(r,t.start),r.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return}if(this.indent>=e.indent){let s=!this.onKeyLine&&this.
indent===e.indent,r=s&&(t.sep||t.explicitKey)&&this.type!=="seq-item-ind",i=[];if(r&&t.sep&&!t.value){let o=[];for(let a=0;a<t.sep.length;++a){let l=t.sep[a];switch(l.type){case"newline":o.push(a);break;case"\
space":break;case"comment":l.indent>e.indent&&(o.length=0);break;default:o.length=0}}o.length>=2&&(i=t.sep.splice(o[1]))}switch(this.type){case"anchor":case"tag":r||t.value?(i.push(this.sourceToken),e.
items.push({start:i}),this.onKeyLine=!0):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"explicit-key-ind":!t.sep&&!t.explicitKey?(t.start.push(this.sourceToken),t.explicitKey=
!0):r||t.value?(i.push(this.sourceToken),e.items.push({start:i,explicitKey:!0})):this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken],explicitKey:!0}]}),
this.onKeyLine=!0;return;case"map-value-ind":if(t.explicitKey)if(t.sep)if(t.value)e.items.push({start:[],key:null,sep:[this.sourceToken]});else if(Ae(t.sep,"map-value-ind"))this.stack.push({type:"bloc\
k-map",offset:this.offset,indent:this.indent,items:[{start:i,key:null,sep:[this.sourceToken]}]});else if(Qa(t.key)&&!Ae(t.sep,"newline")){let o=Ve(t.start),a=t.key,l=t.sep;l.push(this.sourceToken),delete t.
key,delete t.sep,this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:o,key:a,sep:l}]})}else i.length>0?t.sep=t.sep.concat(i,this.sourceToken):t.sep.push(this.sourceToken);else if(Ae(
t.start,"newline"))Object.assign(t,{key:null,sep:[this.sourceToken]});else{let o=Ve(t.start);this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:o,key:null,sep:[this.
sourceToken]}]})}else t.sep?t.value||r?e.items.push({start:i,key:null,sep:[this.sourceToken]}):Ae(t.sep,"map-value-ind")?this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[
{start:[],key:null,sep:[this.sourceToken]}]}):t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});this.onKeyLine=!0;return;case"alias":case"scalar":case"single-quoted-scala\
r":case"double-quoted-scalar":{let o=this.flowScalar(this.type);r||t.value?(e.items.push({start:i,key:o,sep:[]}),this.onKeyLine=!0):t.sep?this.stack.push(o):(Object.assign(t,{key:o,sep:[]}),this.onKeyLine=
!0);return}default:{let o=this.startBlockValue(e);if(o){if(o.type==="block-seq"){if(!t.explicitKey&&t.sep&&!Ae(t.sep,"newline")){yield*this.pop({type:"error",offset:this.offset,message:"Unexpected blo\
ck-seq-ind on same line with key",source:this.source});return}}else s&&e.items.push({start:i});this.stack.push(o);return}}}}yield*this.pop(),yield*this.step()}*blockSequence(e){let t=e.items[e.items.length-
1];switch(this.type){case"newline":if(t.value){let s="end"in t.value?t.value.end:void 0;(Array.isArray(s)?s[s.length-1]:void 0)?.type==="comment"?s?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else
t.start.push(this.sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else{if(this.atIndentedComment(t.start,e.indent)){let r=e.items[e.items.length-2]?.value?.
end;if(Array.isArray(r)){Dn(r,t.start),r.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return;case"anchor":case"tag":if(t.value||this.indent<=e.indent)break;t.start.push(
this.sourceToken);return;case"seq-item-ind":if(this.indent!==e.indent)break;t.value||Ae(t.start,"seq-item-ind")?e.items.push({start:[this.sourceToken]}):t.start.push(this.sourceToken);return}if(this.indent>
e.indent){let s=this.startBlockValue(e);if(s){this.stack.push(s);return}}yield*this.pop(),yield*this.step()}*flowCollection(e){let t=e.items[e.items.length-1];if(this.type==="flow-error-end"){let s;do
yield*this.pop(),s=this.peek(1);while(s?.type==="flow-collection")}else if(e.end.length===0){switch(this.type){case"comma":case"explicit-key-ind":!t||t.sep?e.items.push({start:[this.sourceToken]}):t.start.
push(this.sourceToken);return;case"map-value-ind":!t||t.value?e.items.push({start:[],key:null,sep:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});
return;case"space":case"comment":case"newline":case"anchor":case"tag":!t||t.value?e.items.push({start:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":{let r=this.flowScalar(this.type);!t||t.value?e.items.push({start:[],key:r,sep:[]}):t.sep?this.stack.push(r):Object.assign(t,{
key:r,sep:[]});return}case"flow-map-end":case"flow-seq-end":e.end.push(this.sourceToken);return}let s=this.startBlockValue(e);s?this.stack.push(s):(yield*this.pop(),yield*this.step())}else{let s=this.
peek(2);if(s.type==="block-map"&&(this.type==="map-value-ind"&&s.indent===e.indent||this.type==="newline"&&!s.items[s.items.length-1].sep))yield*this.pop(),yield*this.step();else if(this.type==="map-v\
alue-ind"&&s.type!=="flow-collection"){let r=Bn(s),i=Ve(r);Ja(e);let o=e.end.splice(1,e.end.length);o.push(this.sourceToken);let a={type:"block-map",offset:e.offset,indent:e.indent,items:[{start:i,key:e,
sep:o}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=a}else yield*this.lineEnd(e)}}flowScalar(e){if(this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}return{type:e,offset:this.offset,indent:this.indent,source:this.source}}startBlockValue(e){switch(this.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return this.
flowScalar(this.type);case"block-scalar-header":return{type:"block-scalar",offset:this.offset,indent:this.indent,props:[this.sourceToken],source:""};case"flow-map-start":case"flow-seq-start":return{type:"\
flow-collection",offset:this.offset,indent:this.indent,start:this.sourceToken,items:[],end:[]};case"seq-item-ind":return{type:"block-seq",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken]}]};case"\
explicit-key-ind":{this.onKeyLine=!0;let t=Bn(e),s=Ve(t);return s.push(this.sourceToken),{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:s,explicitKey:!0}]}}case"map-value-ind":{
this.onKeyLine=!0;let t=Bn(e),s=Ve(t);return{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:s,key:null,sep:[this.sourceToken]}]}}}return null}atIndentedComment(e,t){return this.type!==
"comment"||this.indent<=t?!1:e.every(s=>s.type==="newline"||s.type==="space")}*documentEnd(e){this.type!=="doc-mode"&&(e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&
(yield*this.pop()))}*lineEnd(e){switch(this.type){case"comma":case"doc-start":case"doc-end":case"flow-seq-end":case"flow-map-end":case"map-value-ind":yield*this.pop(),yield*this.step();break;case"newl\
ine":this.onKeyLine=!1;default:e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&(yield*this.pop())}}};Xa.Parser=qr});var nl=E(Ot=>{"use strict";var za=Er(),Lh=bt(),Nt=vt(),Rh=vs(),Ch=$(),_h=$r(),Za=Mr();function el(n){let e=n.prettyErrors!==!1;return{lineCounter:n.lineCounter||e&&new _h.LineCounter||null,prettyErrors:e}}
function xh(n,e={}){let{lineCounter:t,prettyErrors:s}=el(e),r=new Za.Parser(t?.addNewLine),i=new za.Composer(e),o=Array.from(i.compose(r.parse(n)));if(s&&t)for(let a of o)a.errors.forEach(Nt.prettifyError(
n,t)),a.warnings.forEach(Nt.prettifyError(n,t));return o.length>0?o:Object.assign([],{empty:!0},i.streamInfo())}function tl(n,e={}){let{lineCounter:t,prettyErrors:s}=el(e),r=new Za.Parser(t?.addNewLine),
i=new za.Composer(e),o=null;for(let a of i.compose(r.parse(n),!0,n.length))if(!o)o=a;else if(o.options.logLevel!=="silent"){o.errors.push(new Nt.YAMLParseError(a.range.slice(0,2),"MULTIPLE_DOCS","Sour\
ce contains multiple documents; please use YAML.parseAllDocuments()"));break}return s&&t&&(o.errors.forEach(Nt.prettifyError(n,t)),o.warnings.forEach(Nt.prettifyError(n,t))),o}function Ih(n,e,t){let s;
typeof e=="function"?s=e:t===void 0&&e&&typeof e=="object"&&(t=e);let r=tl(n,t);if(!r)return null;if(r.warnings.forEach(i=>Rh.warn(r.options.logLevel,i)),r.errors.length>0){if(r.options.logLevel!=="si\
lent")throw r.errors[0];r.errors=[]}return r.toJS(Object.assign({reviver:s},t))}function Ph(n,e,t){let s=null;if(typeof e=="function"||Array.isArray(e)?s=e:t===void 0&&e&&(t=e),typeof t=="string"&&(t=
t.length),typeof t=="number"){let r=Math.round(t);t=r<1?void 0:r>8?{indent:8}:{indent:r}}if(n===void 0){let{keepUndefined:r}=t??e??{};if(!r)return}return Ch.isDocument(n)&&!s?n.toString(t):new Lh.Document(
n,s,t).toString(t)}Ot.parse=Ih;Ot.parseAllDocuments=xh;Ot.parseDocument=tl;Ot.stringify=Ph});var rl=E(q=>{"use strict";var $h=Er(),qh=bt(),Mh=sr(),Br=vt(),Bh=nt(),Ee=$(),Dh=be(),Fh=U(),Hh=we(),Kh=ve(),jh=qn(),Gh=Ir(),Uh=$r(),Vh=Mr(),Fn=nl(),sl=ze();q.Composer=$h.Composer;q.Document=qh.Document;
q.Schema=Mh.Schema;q.YAMLError=Br.YAMLError;q.YAMLParseError=Br.YAMLParseError;q.YAMLWarning=Br.YAMLWarning;q.Alias=Bh.Alias;q.isAlias=Ee.isAlias;q.isCollection=Ee.isCollection;q.isDocument=Ee.isDocument;
q.isMap=Ee.isMap;q.isNode=Ee.isNode;q.isPair=Ee.isPair;q.isScalar=Ee.isScalar;q.isSeq=Ee.isSeq;q.Pair=Dh.Pair;q.Scalar=Fh.Scalar;q.YAMLMap=Hh.YAMLMap;q.YAMLSeq=Kh.YAMLSeq;q.CST=jh;q.Lexer=Gh.Lexer;q.LineCounter=
Uh.LineCounter;q.Parser=Vh.Parser;q.parse=Fn.parse;q.parseAllDocuments=Fn.parseAllDocuments;q.parseDocument=Fn.parseDocument;q.stringify=Fn.stringify;q.visit=sl.visit;q.visitAsync=sl.visitAsync});var Ct=E(($g,ul)=>{"use strict";var ol="[^\\\\/]",Jh="(?=.)",al="[^/]",Fr="(?:\\/|$)",ll="(?:^|\\/)",Hr=`\\.{1,2}${Fr}`,Qh="(?!\\.)",Xh=`(?!${ll}${Hr})`,zh=`(?!\\.{0,1}${Fr})`,Zh=`(?!${Hr})`,ep="[^.\\/\
]",tp=`${al}*?`,np="/",cl={DOT_LITERAL:"\\.",PLUS_LITERAL:"\\+",QMARK_LITERAL:"\\?",SLASH_LITERAL:"\\/",ONE_CHAR:Jh,QMARK:al,END_ANCHOR:Fr,DOTS_SLASH:Hr,NO_DOT:Qh,NO_DOTS:Xh,NO_DOT_SLASH:zh,NO_DOTS_SLASH:Zh,
QMARK_NO_DOT:ep,STAR:tp,START_ANCHOR:ll,SEP:np},sp={...cl,SLASH_LITERAL:"[\\\\/]",QMARK:ol,STAR:`${ol}*?`,DOTS_SLASH:"\\.{1,2}(?:[\\\\/]|$)",NO_DOT:"(?!\\.)",NO_DOTS:"(?!(?:^|[\\\\/])\\.{1,2}(?:[\\\\/]|$))",
NO_DOT_SLASH:"(?!\\.{0,1}(?:[\\\\/]|$))",NO_DOTS_SLASH:"(?!\\.{1,2}(?:[\\\\/]|$))",QMARK_NO_DOT:"[^.\\\\/]",START_ANCHOR:"(?:^|[\\\\/])",END_ANCHOR:"(?:[\\\\/]|$)",SEP:"\\"},rp={__proto__:null,alnum:"\
a-zA-Z0-9",alpha:"a-zA-Z",ascii:"\\x00-\\x7F",blank:" \\t",cntrl:"\\x00-\\x1F\\x7F",digit:"0-9",graph:"\\x21-\\x7E",lower:"a-z",print:"\\x20-\\x7E ",punct:"\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",space:"\
 \\t\\r\\n\\v\\f",upper:"A-Z",word:"A-Za-z0-9_",xdigit:"A-Fa-f0-9"};ul.exports={DEFAULT_MAX_EXTGLOB_RECURSION:0,MAX_LENGTH:1024*64,POSIX_REGEX_SOURCE:rp,REGEX_BACKSLASH:/\\(?![*+?^${}(|)[\]])/g,REGEX_NON_SPECIAL_CHARS:/^[^@![\].,$*+?^{}()|\\/]+/,
REGEX_SPECIAL_CHARS:/[-*+?.^${}(|)[\]]/,REGEX_SPECIAL_CHARS_BACKREF:/(\\?)((\W)(\3*))/g,REGEX_SPECIAL_CHARS_GLOBAL:/([-*+?.^${}(|)[\]])/g,REGEX_REMOVE_BACKSLASH:/(?:\[.*?[^\\]\]|\\(?=.))/g,REPLACEMENTS:{
__proto__:null,"***":"*","**/**":"**","**/**/**":"**"},CHAR_0:48,CHAR_9:57,CHAR_UPPERCASE_A:65,CHAR_LOWERCASE_A:97,CHAR_UPPERCASE_Z:90,CHAR_LOWERCASE_Z:122,CHAR_LEFT_PARENTHESES:40,CHAR_RIGHT_PARENTHESES:41,
CHAR_ASTERISK:42,CHAR_AMPERSAND:38,CHAR_AT:64,CHAR_BACKWARD_SLASH:92,CHAR_CARRIAGE_RETURN:13,CHAR_CIRCUMFLEX_ACCENT:94,CHAR_COLON:58,CHAR_COMMA:44,CHAR_DOT:46,CHAR_DOUBLE_QUOTE:34,CHAR_EQUAL:61,CHAR_EXCLAMATION_MARK:33,
CHAR_FORM_FEED:12,CHAR_FORWARD_SLASH:47,CHAR_GRAVE_ACCENT:96,CHAR_HASH:35,CHAR_HYPHEN_MINUS:45,CHAR_LEFT_ANGLE_BRACKET:60,CHAR_LEFT_CURLY_BRACE:123,CHAR_LEFT_SQUARE_BRACKET:91,CHAR_LINE_FEED:10,CHAR_NO_BREAK_SPACE:160,
CHAR_PERCENT:37,CHAR_PLUS:43,CHAR_QUESTION_MARK:63,CHAR_RIGHT_ANGLE_BRACKET:62,CHAR_RIGHT_CURLY_BRACE:125,CHAR_RIGHT_SQUARE_BRACKET:93,CHAR_SEMICOLON:59,CHAR_SINGLE_QUOTE:39,CHAR_SPACE:32,CHAR_TAB:9,CHAR_UNDERSCORE:95,
CHAR_VERTICAL_LINE:124,CHAR_ZERO_WIDTH_NOBREAK_SPACE:65279,extglobChars(n){return{"!":{type:"negate",open:"(?:(?!(?:",close:`))${n.STAR})`},"?":{type:"qmark",open:"(?:",close:")?"},"+":{type:"plus",open:"\
(?:",close:")+"},"*":{type:"star",open:"(?:",close:")*"},"@":{type:"at",open:"(?:",close:")"}}},globChars(n){return n===!0?sp:cl}}});var jn=E(Z=>{"use strict";var{REGEX_BACKSLASH:ip,REGEX_REMOVE_BACKSLASH:op,REGEX_SPECIAL_CHARS:ap,REGEX_SPECIAL_CHARS_GLOBAL:lp}=Ct();Z.isObject=n=>n!==null&&typeof n=="object"&&!Array.isArray(n);Z.hasRegexChars=
n=>ap.test(n);Z.isRegexChar=n=>n.length===1&&Z.hasRegexChars(n);Z.escapeRegex=n=>n.replace(lp,"\\$1");Z.toPosixSlashes=n=>n.replace(ip,"/");Z.isWindows=()=>{if(typeof navigator<"u"&&navigator.platform){
let n=navigator.platform.toLowerCase();return n==="win32"||n==="windows"}return typeof process<"u"&&process.platform?process.platform==="win32":!1};Z.removeBackslashes=n=>n.replace(op,e=>e==="\\"?"":e);
Z.escapeLast=(n,e,t)=>{let s=n.lastIndexOf(e,t);return s===-1?n:n[s-1]==="\\"?Z.escapeLast(n,e,s-1):`${n.slice(0,s)}\\${n.slice(s)}`};Z.removePrefix=(n,e={})=>{let t=n;return t.startsWith("./")&&(t=t.
slice(2),e.prefix="./"),t};Z.wrapOutput=(n,e={},t={})=>{let s=t.contains?"":"^",r=t.contains?"":"$",i=`${s}(?:${n})${r}`;return e.negated===!0&&(i=`(?:^(?!${i}).*$)`),i};Z.basename=(n,{windows:e}={})=>{
let t=n.split(e?/[\\/]/:"/"),s=t[t.length-1];return s===""?t[t.length-2]:s}});var bl=E((Mg,yl)=>{"use strict";var fl=jn(),{CHAR_ASTERISK:Kr,CHAR_AT:cp,CHAR_BACKWARD_SLASH:We,CHAR_COMMA:up,CHAR_DOT:jr,CHAR_EXCLAMATION_MARK:Gr,CHAR_FORWARD_SLASH:gl,CHAR_LEFT_CURLY_BRACE:Ur,CHAR_LEFT_PARENTHESES:Gn,
CHAR_LEFT_SQUARE_BRACKET:fp,CHAR_PLUS:dp,CHAR_QUESTION_MARK:dl,CHAR_RIGHT_CURLY_BRACE:hp,CHAR_RIGHT_PARENTHESES:hl,CHAR_RIGHT_SQUARE_BRACKET:pp}=Ct(),pl=n=>n===gl||n===We,ml=n=>{n.isPrefix!==!0&&(n.depth=
n.isGlobstar?1/0:1)},mp=(n,e)=>{let t=e||{},s=n.length-1,r=t.parts===!0||t.tokens===!0||t.scanToEnd===!0,i=[],o=[],a=[],l=n,c=-1,d=0,u=0,f=!1,m=!1,S=!1,h=!1,b=!1,T=!1,v=!1,N=!1,C=!1,O=!1,L=0,_,w,R={value:"",
depth:0,isGlob:!1},p=()=>c>=s,K=()=>l.charCodeAt(c+1),x=()=>(_=w,l.charCodeAt(++c));for(;c<s;){w=x();let M;if(w===We){v=R.backslashes=!0,w=x(),w===Ur&&(T=!0);continue}if(T===!0||w===Ur){for(L++;p()!==
!0&&(w=x());){if(w===We){v=R.backslashes=!0,x();continue}if(w===Ur){L++;continue}if(T!==!0&&w===jr&&(w=x())===jr){if(f=R.isBrace=!0,S=R.isGlob=!0,O=!0,r===!0)continue;break}if(T!==!0&&w===up){if(f=R.isBrace=
!0,S=R.isGlob=!0,O=!0,r===!0)continue;break}if(w===hp&&(L--,L===0)){T=!1,f=R.isBrace=!0,O=!0;break}}if(r===!0)continue;break}if(w===gl){if(i.push(c),o.push(R),R={value:"",depth:0,isGlob:!1},O===!0)continue;
if(_===jr&&c===d+1){d+=2;continue}u=c+1;continue}if(t.noext!==!0&&(w===dp||w===cp||w===Kr||w===dl||w===Gr)===!0&&K()===Gn){if(S=R.isGlob=!0,h=R.isExtglob=!0,O=!0,w===Gr&&c===d&&(C=!0),r===!0){let ee=0;
for(;p()!==!0&&(w=x());){if(w===We){v=R.backslashes=!0,x();continue}if(w===Gn){ee++;continue}if(w===hl&&--ee===0){O=!0;break}}continue}break}if(w===Kr){if(_===Kr&&(b=R.isGlobstar=!0),S=R.isGlob=!0,O=!0,
r===!0)continue;break}if(w===dl){if(S=R.isGlob=!0,O=!0,r===!0)continue;break}if(w===fp){for(;p()!==!0&&(M=x());){if(M===We){v=R.backslashes=!0,x();continue}if(M===pp){m=R.isBracket=!0,S=R.isGlob=!0,O=
!0;break}}if(r===!0)continue;break}if(t.nonegate!==!0&&w===Gr&&c===d){N=R.negated=!0,d++;continue}if(t.noparen!==!0&&w===Gn){if(S=R.isGlob=!0,r===!0){let Q=1;for(;p()!==!0&&(w=x());){if(w===We){v=R.backslashes=
!0,x();continue}if(w===Gn){Q++;continue}if(w===hl&&--Q===0){O=!0;break}}continue}break}if(S===!0){if(O=!0,r===!0)continue;break}}t.noext===!0&&(h=!1,S=!1);let F=l,y="",g="";d>0&&(y=l.slice(0,d),l=l.slice(
d),u-=d),F&&S===!0&&u>0?(F=l.slice(0,u),g=l.slice(u)):S===!0?(F="",g=l):F=l,F&&F!==""&&F!=="/"&&F!==l&&pl(F.charCodeAt(F.length-1))&&(F=F.slice(0,-1)),t.unescape===!0&&(g&&(g=fl.removeBackslashes(g)),
F&&v===!0&&(F=fl.removeBackslashes(F)));let ne={prefix:y,input:n,start:d,base:F,glob:g,isBrace:f,isBracket:m,isGlob:S,isExtglob:h,isGlobstar:b,negated:N,negatedExtglob:C};if(t.tokens===!0&&(ne.maxDepth=
0,pl(w)||o.push(R),ne.tokens=o),t.parts===!0||t.tokens===!0){let M;for(let V=0;V<i.length;V++){let Ie=M!==void 0?M+1:d,Je=i[V],Te=n.slice(Ie,Je);t.tokens&&(V===0&&d!==0?(o[V].isPrefix=!0,o[V].value=y):
o[V].value=Te,ml(o[V]),ne.maxDepth+=o[V].depth),Je>=d&&(a.push(Te),M=Je)}let Q=M!==void 0?M+1:d,ee=n.slice(Q);a.push(ee),t.tokens&&M&&M+1<n.length&&(o[o.length-1].value=ee,ml(o[o.length-1]),ne.maxDepth+=
o[o.length-1].depth),ne.slashes=i,ne.parts=a}return ne};yl.exports=mp});var Al=E((Bg,vl)=>{"use strict";var _t=Ct(),te=jn(),{MAX_LENGTH:Un,POSIX_REGEX_SOURCE:gp,REGEX_NON_SPECIAL_CHARS:yp,REGEX_SPECIAL_CHARS_BACKREF:bp,REPLACEMENTS:Sl}=_t,Sp=(n,e)=>{if(typeof e.expandRange==
"function")return e.expandRange(...n,e);n.sort();let t=`[${n.join("-")}]`;try{new RegExp(t)}catch{return n.map(r=>te.escapeRegex(r)).join("..")}return t},Ye=(n,e)=>`Missing ${n}: "${e}" - use "\\\\${e}\
" to match literal characters`,wl=n=>{let e=[],t=0,s=0,r=0,i="",o=!1;for(let a of n){if(o===!0){i+=a,o=!1;continue}if(a==="\\"){i+=a,o=!0;continue}if(a==='"'){r=r===1?0:1,i+=a;continue}if(r===0){if(a===
"[")t++;else if(a==="]"&&t>0)t--;else if(t===0){if(a==="(")s++;else if(a===")"&&s>0)s--;else if(a==="|"&&s===0){e.push(i),i="";continue}}}i+=a}return e.push(i),e},wp=n=>{let e=!1;for(let t of n){if(e===
!0){e=!1;continue}if(t==="\\"){e=!0;continue}if(/[?*+@!()[\]{}]/.test(t))return!1}return!0},Wr=n=>{let e=n.trim(),t=!0;for(;t===!0;)t=!1,/^@\([^\\()[\]{}|]+\)$/.test(e)&&(e=e.slice(2,-1),t=!0);if(wp(e))
return e.replace(/\\(.)/g,"$1")},vp=n=>{let e=n.map(Wr).filter(Boolean);for(let t=0;t<e.length;t++)for(let s=t+1;s<e.length;s++){let r=e[t],i=e[s],o=r[0];if(!(!o||r!==o.repeat(r.length)||i!==o.repeat(
i.length))&&(r===i||r.startsWith(i)||i.startsWith(r)))return!0}return!1},Vr=(n,e=!0)=>{if(n[0]!=="+"&&n[0]!=="*"||n[1]!=="(")return;let t=0,s=0,r=0,i=!1;for(let o=1;o<n.length;o++){let a=n[o];if(i===!0){
i=!1;continue}if(a==="\\"){i=!0;continue}if(a==='"'){r=r===1?0:1;continue}if(r!==1){if(a==="["){t++;continue}if(a==="]"&&t>0){t--;continue}if(!(t>0)){if(a==="("){s++;continue}if(a===")"&&(s--,s===0))return e===
!0&&o!==n.length-1?void 0:{type:n[0],body:n.slice(2,o),end:o}}}}},Ap=n=>`${n.length===1?te.escapeRegex(n[0]):`[${n.map(t=>te.escapeRegex(t)).join("")}]`}*`,Ep=n=>{let e=0,t=[];for(;e<n.length;){let s=Vr(
n.slice(e),!1);if(!s||s.type!=="*")return;let r=wl(s.body).map(o=>o.trim());if(r.length!==1)return;let i=Wr(r[0]);if(!i||i.length!==1)return;t.push(i),e+=s.end+1}if(!(t.length<1))return t},kp=n=>{let e=0,
t=n.trim(),s=Vr(t);for(;s;)e++,t=s.body.trim(),s=Vr(t);return e},Tp=(n,e)=>{if(e.maxExtglobRecursion===!1)return{risky:!1};let t=typeof e.maxExtglobRecursion=="number"?e.maxExtglobRecursion:_t.DEFAULT_MAX_EXTGLOB_RECURSION,
s=wl(n).map(a=>a.trim());if(s.length>1&&(s.some(a=>a==="")||s.some(a=>/^[*?]+$/.test(a))||vp(s)))return{risky:!0};let r=[],i=!1,o=!0;for(let a of s){let l=Ep(a);if(l){i=!0,r.push(...l);continue}let c=Wr(
a);if(c&&c.length===1){r.push(c);continue}if(o=!1,kp(a)>t)return{risky:!0}}return i?o?{risky:!0,safeOutput:Ap([...new Set(r)])}:{risky:!0}:{risky:!1}},Yr=(n,e)=>{if(typeof n!="string")throw new TypeError(
"Expected a string");n=Sl[n]||n;let t={...e},s=typeof t.maxLength=="number"?Math.min(Un,t.maxLength):Un,r=n.length;if(r>s)throw new SyntaxError(`Input length: ${r}, exceeds maximum allowed length: ${s}`);
let i={type:"bos",value:"",output:t.prepend||""},o=[i],a=t.capture?"":"?:",l=_t.globChars(t.windows),c=_t.extglobChars(l),{DOT_LITERAL:d,PLUS_LITERAL:u,SLASH_LITERAL:f,ONE_CHAR:m,DOTS_SLASH:S,NO_DOT:h,
NO_DOT_SLASH:b,NO_DOTS_SLASH:T,QMARK:v,QMARK_NO_DOT:N,STAR:C,START_ANCHOR:O}=l,L=k=>`(${a}(?:(?!${O}${k.dot?S:d}).)*?)`,_=t.dot?"":h,w=t.dot?v:N,R=t.bash===!0?L(t):C;t.capture&&(R=`(${R})`),typeof t.noext==
"boolean"&&(t.noextglob=t.noext);let p={input:n,index:-1,start:0,dot:t.dot===!0,consumed:"",output:"",prefix:"",backtrack:!1,negated:!1,brackets:0,braces:0,parens:0,quotes:0,globstar:!1,tokens:o};n=te.
removePrefix(n,p),r=n.length;let K=[],x=[],F=[],y=i,g,ne=()=>p.index===r-1,M=p.peek=(k=1)=>n[p.index+k],Q=p.advance=()=>n[++p.index]||"",ee=()=>n.slice(p.index+1),V=(k="",H=0)=>{p.consumed+=k,p.index+=
H},Ie=k=>{p.output+=k.output!=null?k.output:k.value,V(k.value)},Je=()=>{let k=1;for(;M()==="!"&&(M(2)!=="("||M(3)==="?");)Q(),p.start++,k++;return k%2===0?!1:(p.negated=!0,p.start++,!0)},Te=k=>{p[k]++,
F.push(k)},he=k=>{p[k]--,F.pop()},I=k=>{if(y.type==="globstar"){let H=p.braces>0&&(k.type==="comma"||k.type==="brace"),A=k.extglob===!0||K.length&&(k.type==="pipe"||k.type==="paren");k.type!=="slash"&&
k.type!=="paren"&&!H&&!A&&(p.output=p.output.slice(0,-y.output.length),y.type="star",y.value="*",y.output=R,p.output+=y.output)}if(K.length&&k.type!=="paren"&&(K[K.length-1].inner+=k.value),(k.value||
k.output)&&Ie(k),y&&y.type==="text"&&k.type==="text"){y.output=(y.output||y.value)+k.value,y.value+=k.value;return}k.prev=y,o.push(k),y=k},Dt=(k,H)=>{let A={...c[H],conditions:1,inner:""};A.prev=y,A.parens=
p.parens,A.output=p.output,A.startIndex=p.index,A.tokensIndex=o.length;let P=(t.capture?"(":"")+A.open;Te("parens"),I({type:k,value:H,output:p.output?"":m}),I({type:"paren",extglob:!0,value:Q(),output:P}),
K.push(A)},lc=k=>{let H=n.slice(k.startIndex,p.index+1),A=n.slice(k.startIndex+2,p.index),P=Tp(A,t);if((k.type==="plus"||k.type==="star")&&P.risky){let B=P.safeOutput?(k.output?"":m)+(t.capture?`(${P.
safeOutput})`:P.safeOutput):void 0,ae=o[k.tokensIndex];ae.type="text",ae.value=H,ae.output=B||te.escapeRegex(H);for(let Ne=k.tokensIndex+1;Ne<o.length;Ne++)o[Ne].value="",o[Ne].output="",delete o[Ne].
suffix;p.output=k.output+ae.output,p.backtrack=!0,I({type:"paren",extglob:!0,value:g,output:""}),he("parens");return}let D=k.close+(t.capture?")":""),W;if(k.type==="negate"){let B=R;if(k.inner&&k.inner.
length>1&&k.inner.includes("/")&&(B=L(t)),(B!==R||ne()||/^\)+$/.test(ee()))&&(D=k.close=`)$))${B}`),k.inner.includes("*")&&(W=ee())&&/^\.[^\\/.]+$/.test(W)){let ae=Yr(W,{...e,fastpaths:!1}).output;D=k.
close=`)${ae})${B})`}k.prev.type==="bos"&&(p.negatedExtglob=!0)}I({type:"paren",extglob:!0,value:g,output:D}),he("parens")};if(t.fastpaths!==!1&&!/(^[*!]|[/()[\]{}"])/.test(n)){let k=!1,H=n.replace(bp,
(A,P,D,W,B,ae)=>W==="\\"?(k=!0,A):W==="?"?P?P+W+(B?v.repeat(B.length):""):ae===0?w+(B?v.repeat(B.length):""):v.repeat(D.length):W==="."?d.repeat(D.length):W==="*"?P?P+W+(B?R:""):R:P?A:`\\${A}`);return k===
!0&&(t.unescape===!0?H=H.replace(/\\/g,""):H=H.replace(/\\+/g,A=>A.length%2===0?"\\\\":A?"\\":"")),H===n&&t.contains===!0?(p.output=n,p):(p.output=te.wrapOutput(H,p,e),p)}for(;!ne();){if(g=Q(),g==="\0")
continue;if(g==="\\"){let A=M();if(A==="/"&&t.bash!==!0||A==="."||A===";")continue;if(!A){g+="\\",I({type:"text",value:g});continue}let P=/^\\+/.exec(ee()),D=0;if(P&&P[0].length>2&&(D=P[0].length,p.index+=
D,D%2!==0&&(g+="\\")),t.unescape===!0?g=Q():g+=Q(),p.brackets===0){I({type:"text",value:g});continue}}if(p.brackets>0&&(g!=="]"||y.value==="["||y.value==="[^")){if(t.posix!==!1&&g===":"){let A=y.value.
slice(1);if(A.includes("[")&&(y.posix=!0,A.includes(":"))){let P=y.value.lastIndexOf("["),D=y.value.slice(0,P),W=y.value.slice(P+2),B=gp[W];if(B){y.value=D+B,p.backtrack=!0,Q(),!i.output&&o.indexOf(y)===
1&&(i.output=m);continue}}}(g==="["&&M()!==":"||g==="-"&&M()==="]")&&(g=`\\${g}`),g==="]"&&(y.value==="["||y.value==="[^")&&(g=`\\${g}`),t.posix===!0&&g==="!"&&y.value==="["&&(g="^"),y.value+=g,Ie({value:g});
continue}if(p.quotes===1&&g!=='"'){g=te.escapeRegex(g),y.value+=g,Ie({value:g});continue}if(g==='"'){p.quotes=p.quotes===1?0:1,t.keepQuotes===!0&&I({type:"text",value:g});continue}if(g==="("){Te("pare\
ns"),I({type:"paren",value:g});continue}if(g===")"){if(p.parens===0&&t.strictBrackets===!0)throw new SyntaxError(Ye("opening","("));let A=K[K.length-1];if(A&&p.parens===A.parens+1){lc(K.pop());continue}
I({type:"paren",value:g,output:p.parens?")":"\\)"}),he("parens");continue}if(g==="["){if(t.nobracket===!0||!ee().includes("]")){if(t.nobracket!==!0&&t.strictBrackets===!0)throw new SyntaxError(Ye("clo\
sing","]"));g=`\\${g}`}else Te("brackets");I({type:"bracket",value:g});continue}if(g==="]"){if(t.nobracket===!0||y&&y.type==="bracket"&&y.value.length===1){I({type:"text",value:g,output:`\\${g}`});continue}
if(p.brackets===0){if(t.strictBrackets===!0)throw new SyntaxError(Ye("opening","["));I({type:"text",value:g,output:`\\${g}`});continue}he("brackets");let A=y.value.slice(1);if(y.posix!==!0&&A[0]==="^"&&
!A.includes("/")&&(g=`/${g}`),y.value+=g,Ie({value:g}),t.literalBrackets===!1||te.hasRegexChars(A))continue;let P=te.escapeRegex(y.value);if(p.output=p.output.slice(0,-y.value.length),t.literalBrackets===
!0){p.output+=P,y.value=P;continue}y.value=`(${a}${P}|${y.value})`,p.output+=y.value;continue}if(g==="{"&&t.nobrace!==!0){Te("braces");let A={type:"brace",value:g,output:"(",outputIndex:p.output.length,
tokensIndex:p.tokens.length};x.push(A),I(A);continue}if(g==="}"){let A=x[x.length-1];if(t.nobrace===!0||!A){I({type:"text",value:g,output:g});continue}let P=")";if(A.dots===!0){let D=o.slice(),W=[];for(let B=D.
length-1;B>=0&&(o.pop(),D[B].type!=="brace");B--)D[B].type!=="dots"&&W.unshift(D[B].value);P=Sp(W,t),p.backtrack=!0}if(A.comma!==!0&&A.dots!==!0){let D=p.output.slice(0,A.outputIndex),W=p.tokens.slice(
A.tokensIndex);A.value=A.output="\\{",g=P="\\}",p.output=D;for(let B of W)p.output+=B.output||B.value}I({type:"brace",value:g,output:P}),he("braces"),x.pop();continue}if(g==="|"){K.length>0&&K[K.length-
1].conditions++,I({type:"text",value:g});continue}if(g===","){let A=g,P=x[x.length-1];P&&F[F.length-1]==="braces"&&(P.comma=!0,A="|"),I({type:"comma",value:g,output:A});continue}if(g==="/"){if(y.type===
"dot"&&p.index===p.start+1){p.start=p.index+1,p.consumed="",p.output="",o.pop(),y=i;continue}I({type:"slash",value:g,output:f});continue}if(g==="."){if(p.braces>0&&y.type==="dot"){y.value==="."&&(y.output=
d);let A=x[x.length-1];y.type="dots",y.output+=g,y.value+=g,A.dots=!0;continue}if(p.braces+p.parens===0&&y.type!=="bos"&&y.type!=="slash"){I({type:"text",value:g,output:d});continue}I({type:"dot",value:g,
output:d});continue}if(g==="?"){if(!(y&&y.value==="(")&&t.noextglob!==!0&&M()==="("&&M(2)!=="?"){Dt("qmark",g);continue}if(y&&y.type==="paren"){let P=M(),D=g;(y.value==="("&&!/[!=<:]/.test(P)||P==="<"&&
!/<([!=]|\w+>)/.test(ee()))&&(D=`\\${g}`),I({type:"text",value:g,output:D});continue}if(t.dot!==!0&&(y.type==="slash"||y.type==="bos")){I({type:"qmark",value:g,output:N});continue}I({type:"qmark",value:g,
output:v});continue}if(g==="!"){if(t.noextglob!==!0&&M()==="("&&(M(2)!=="?"||!/[!=<:]/.test(M(3)))){Dt("negate",g);continue}if(t.nonegate!==!0&&p.index===0){Je();continue}}if(g==="+"){if(t.noextglob!==
!0&&M()==="("&&M(2)!=="?"){Dt("plus",g);continue}if(y&&y.value==="("||t.regex===!1){I({type:"plus",value:g,output:u});continue}if(y&&(y.type==="bracket"||y.type==="paren"||y.type==="brace")||p.parens>
0){I({type:"plus",value:g});continue}I({type:"plus",value:u});continue}if(g==="@"){if(t.noextglob!==!0&&M()==="("&&M(2)!=="?"){I({type:"at",extglob:!0,value:g,output:""});continue}I({type:"text",value:g});
continue}if(g!=="*"){(g==="$"||g==="^")&&(g=`\\${g}`);let A=yp.exec(ee());A&&(g+=A[0],p.index+=A[0].length),I({type:"text",value:g});continue}if(y&&(y.type==="globstar"||y.star===!0)){y.type="star",y.
star=!0,y.value+=g,y.output=R,p.backtrack=!0,p.globstar=!0,V(g);continue}let k=ee();if(t.noextglob!==!0&&/^\([^?]/.test(k)){Dt("star",g);continue}if(y.type==="star"){if(t.noglobstar===!0){V(g);continue}
let A=y.prev,P=A.prev,D=A.type==="slash"||A.type==="bos",W=P&&(P.type==="star"||P.type==="globstar");if(t.bash===!0&&(!D||k[0]&&k[0]!=="/")){I({type:"star",value:g,output:""});continue}let B=p.braces>
0&&(A.type==="comma"||A.type==="brace"),ae=K.length&&(A.type==="pipe"||A.type==="paren");if(!D&&A.type!=="paren"&&!B&&!ae){I({type:"star",value:g,output:""});continue}for(;k.slice(0,3)==="/**";){let Pe=n[p.
index+4];if(Pe&&Pe!=="/")break;k=k.slice(3),V("/**",3)}let Ne=ne()||p.parens>0&&k===")".repeat(p.parens)&&!K.some(Pe=>Pe.type==="negate");if(A.type==="bos"&&ne()){y.type="globstar",y.value+=g,y.output=
L(t),p.output=y.output,p.globstar=!0,V(g);continue}if(A.type==="slash"&&A.prev.type!=="bos"&&!W&&Ne){p.output=p.output.slice(0,-(A.output+y.output).length),A.output=`(?:${A.output}`,y.type="globstar",
y.output=L(t)+(t.strictSlashes?")":"|$)"),y.value+=g,p.globstar=!0,p.output+=A.output+y.output,V(g);continue}if(A.type==="slash"&&A.prev.type!=="bos"&&k[0]==="/"){let Pe=k[1]!==void 0?"|$":"";p.output=
p.output.slice(0,-(A.output+y.output).length),A.output=`(?:${A.output}`,y.type="globstar",y.output=`${L(t)}${f}|${f}${Pe})`,y.value+=g,p.output+=A.output+y.output,p.globstar=!0,V(g+Q()),I({type:"slash",
value:"/",output:""});continue}if(A.type==="bos"&&k[0]==="/"){y.type="globstar",y.value+=g,y.output=`(?:^|${f}|${L(t)}${f})`,p.output=y.output,p.globstar=!0,V(g+Q()),I({type:"slash",value:"/",output:""});
continue}p.output=p.output.slice(0,-y.output.length),y.type="globstar",y.output=L(t),y.value+=g,p.output+=y.output,p.globstar=!0,V(g);continue}let H={type:"star",value:g,output:R};if(t.bash===!0){H.output=
".*?",(y.type==="bos"||y.type==="slash")&&(H.output=_+H.output),I(H);continue}if(y&&(y.type==="bracket"||y.type==="paren")&&t.regex===!0){H.output=g,I(H);continue}(p.index===p.start||y.type==="slash"||
y.type==="dot")&&(y.type==="dot"?(p.output+=b,y.output+=b):t.dot===!0?(p.output+=T,y.output+=T):(p.output+=_,y.output+=_),M()!=="*"&&(p.output+=m,y.output+=m)),I(H)}for(;p.brackets>0;){if(t.strictBrackets===
!0)throw new SyntaxError(Ye("closing","]"));p.output=te.escapeLast(p.output,"["),he("brackets")}for(;p.parens>0;){if(t.strictBrackets===!0)throw new SyntaxError(Ye("closing",")"));p.output=te.escapeLast(
p.output,"("),he("parens")}for(;p.braces>0;){if(t.strictBrackets===!0)throw new SyntaxError(Ye("closing","}"));p.output=te.escapeLast(p.output,"{"),he("braces")}if(t.strictSlashes!==!0&&(y.type==="sta\
r"||y.type==="bracket")&&I({type:"maybe_slash",value:"",output:`${f}?`}),p.backtrack===!0){p.output="";for(let k of p.tokens)p.output+=k.output!=null?k.output:k.value,k.suffix&&(p.output+=k.suffix)}return p};
Yr.fastpaths=(n,e)=>{let t={...e},s=typeof t.maxLength=="number"?Math.min(Un,t.maxLength):Un,r=n.length;if(r>s)throw new SyntaxError(`Input length: ${r}, exceeds maximum allowed length: ${s}`);n=Sl[n]||
n;let{DOT_LITERAL:i,SLASH_LITERAL:o,ONE_CHAR:a,DOTS_SLASH:l,NO_DOT:c,NO_DOTS:d,NO_DOTS_SLASH:u,STAR:f,START_ANCHOR:m}=_t.globChars(t.windows),S=t.dot?d:c,h=t.dot?u:c,b=t.capture?"":"?:",T={negated:!1,
prefix:""},v=t.bash===!0?".*?":f;t.capture&&(v=`(${v})`);let N=_=>_.noglobstar===!0?v:`(${b}(?:(?!${m}${_.dot?l:i}).)*?)`,C=_=>{switch(_){case"*":return`${S}${a}${v}`;case".*":return`${i}${a}${v}`;case"\
*.*":return`${S}${v}${i}${a}${v}`;case"*/*":return`${S}${v}${o}${a}${h}${v}`;case"**":return S+N(t);case"**/*":return`(?:${S}${N(t)}${o})?${h}${a}${v}`;case"**/*.*":return`(?:${S}${N(t)}${o})?${h}${v}${i}${a}${v}`;case"\
**/.*":return`(?:${S}${N(t)}${o})?${i}${a}${v}`;default:{let w=/^(.*?)\.(\w+)$/.exec(_);if(!w)return;let R=C(w[1]);return R?R+i+w[2]:void 0}}},O=te.removePrefix(n,T),L=C(O);return L&&t.strictSlashes!==
!0&&(L+=`${o}?`),L};vl.exports=Yr});var Tl=E((Dg,kl)=>{"use strict";var Np=bl(),Jr=Al(),El=jn(),Op=Ct(),Lp=n=>n&&typeof n=="object"&&!Array.isArray(n),G=(n,e,t=!1)=>{if(Array.isArray(n)){let d=n.map(f=>G(f,e,t));return f=>{for(let m of d){
let S=m(f);if(S)return S}return!1}}let s=Lp(n)&&n.tokens&&n.input;if(n===""||typeof n!="string"&&!s)throw new TypeError("Expected pattern to be a non-empty string");let r=e||{},i=r.windows,o=s?G.compileRe(
n,e):G.makeRe(n,e,!1,!0),a=o.state;delete o.state;let l=()=>!1;if(r.ignore){let d={...e,ignore:null,onMatch:null,onResult:null};l=G(r.ignore,d,t)}let c=(d,u=!1)=>{let{isMatch:f,match:m,output:S}=G.test(
d,o,e,{glob:n,posix:i}),h={glob:n,state:a,regex:o,posix:i,input:d,output:S,match:m,isMatch:f};return typeof r.onResult=="function"&&r.onResult(h),f===!1?(h.isMatch=!1,u?h:!1):l(d)?(typeof r.onIgnore==
"function"&&r.onIgnore(h),h.isMatch=!1,u?h:!1):(typeof r.onMatch=="function"&&r.onMatch(h),u?h:!0)};return t&&(c.state=a),c};G.test=(n,e,t,{glob:s,posix:r}={})=>{if(typeof n!="string")throw new TypeError(
"Expected input to be a string");if(n==="")return{isMatch:!1,output:""};let i=t||{},o=i.format||(r?El.toPosixSlashes:null),a=n===s,l=a&&o?o(n):n;return a===!1&&(l=o?o(n):n,a=l===s),(a===!1||i.capture===
!0)&&(i.matchBase===!0||i.basename===!0?a=G.matchBase(n,e,t,r):a=e.exec(l)),{isMatch:!!a,match:a,output:l}};G.matchBase=(n,e,t,s=t&&t.windows)=>(e instanceof RegExp?e:G.makeRe(e,t)).test(El.basename(n,
{windows:s}));G.isMatch=(n,e,t)=>G(e,t)(n);G.parse=(n,e)=>Array.isArray(n)?n.map(t=>G.parse(t,e)):Jr(n,{...e,fastpaths:!1});G.scan=(n,e)=>Np(n,e);G.compileRe=(n,e,t=!1,s=!1)=>{if(t===!0)return n.output;
let r=e||{},i=r.contains?"":"^",o=r.contains?"":"$",a=`${i}(?:${n.output})${o}`;n&&n.negated===!0&&(a=`^(?!${a}).*$`);let l=G.toRegex(a,e);return s===!0&&(l.state=n),l};G.makeRe=(n,e={},t=!1,s=!1)=>{if(!n||
typeof n!="string")throw new TypeError("Expected a non-empty string");let r={negated:!1,fastpaths:!0};return e.fastpaths!==!1&&(n[0]==="."||n[0]==="*")&&(r.output=Jr.fastpaths(n,e)),r.output||(r=Jr(n,
e)),G.compileRe(r,e,t,s)};G.toRegex=(n,e)=>{try{let t=e||{};return new RegExp(n,t.flags||(t.nocase?"i":""))}catch(t){if(e&&e.debug===!0)throw t;return/$^/}};G.constants=Op;kl.exports=G});var Ol=E((Fg,Nl)=>{"use strict";Nl.exports=Tl()});var Xp={};pc(Xp,{loadRegexEngine:()=>ii,parsePolicy:()=>Up});module.exports=mc(Xp);var $e="`refguard repair` writes packed-refs again with every record that can be saved.",li="Put back a backup's copy, or fetch the refs from another clone. `refguard refs list` prints those that can \
still be read.",gc={badRefName:{severity:"error",fromGit:!0,title:"A name breaks git's rules for ref names",explanation:'Git ignores the ref or fails on it. Loose files like this are often copies made\
 by a sync tool ("main 2"). In packed-refs, CRLF line ends make every name invalid.',remedy:"`refguard repair` takes the file or the line out, and keeps a commit that no ref reaches under `refs/rescue\
d/`."},badRefContent:{severity:"error",fromGit:!0,title:"A ref file holds neither an object id nor `ref: <name>`",explanation:"A crash or a full disk leaves files empty or filled with NUL bytes, and f\
ile managers drop files of their own. Fetch and gc fail; if the file is HEAD, git no longer recognises the repository.",remedy:"`refguard repair` sets the ref again from the best evidence. Where there\
 is none, take the value from another clone."},badRefFiletype:{severity:"error",fromGit:!0,title:"A FIFO, device, folder or symlink is where a file belongs",explanation:"Git may hang on it, skip it, o\
r write through it. refguard never opens a FIFO or a device.",remedy:"Move it away, or put a plain file in its place."},badRefOid:{severity:"error",fromGit:!0,title:"A ref holds the all-zero id",explanation:'\
That id means "no object". Git treats the ref as broken.',remedy:"Set the ref again, from its reflog or from another clone, or remove it."},badReferentName:{severity:"error",fromGit:!0,title:"A symref\
 points at an invalid name",explanation:"No ref can have that name, so the symref can never resolve.",remedy:"Move the file away, and make it again with `git symbolic-ref` if it is needed."},badHeadTarget:{
severity:"error",fromGit:!0,title:"HEAD points at something other than a branch",explanation:"A commit would move a tag or another ref that is not meant to move.",remedy:"Point HEAD at a branch with `\
git symbolic-ref HEAD refs/heads/<name>`."},badPackedRefHeader:{severity:"error",fromGit:!0,title:"The first line of packed-refs is not a valid header",explanation:"A header begins `# pack-refs with: \
`. With any other comment there, git can read no packed ref.",remedy:$e},badPackedRefEntry:{severity:"error",fromGit:!0,title:"A line of packed-refs is not a record",explanation:"A record is an object\
 id, a space and a name, and at most one `^<id>` line. Git stops at any other line. If the line was a ref once, that ref is now missing.",remedy:$e},packedRefEntryNotTerminated:{severity:"error",fromGit:!0,
title:"packed-refs does not end with a newline",explanation:"Git refuses the whole file. It may have been cut short, and have lost the refs that came after.",remedy:`${$e} Then compare the refs with a\
nother clone's.`},packedRefUnsorted:{severity:"error",fromGit:!0,title:"packed-refs says that it is sorted, and is not",explanation:"Git's binary search misses refs that are there, so they seem to com\
e and go.",remedy:$e},refMissingNewline:{severity:"warning",fromGit:!0,title:"A ref file does not end with a newline",explanation:"Git reads it today, but did not write it, and may refuse it in future\
.",remedy:"Have git write the ref again, for example with `git pack-refs --all`."},trailingRefContent:{severity:"warning",fromGit:!0,title:"A ref file has more after its value",explanation:"Git ignore\
s the rest today, but did not write it, and may refuse it in future.",remedy:"Have git write the ref again, for example with `git pack-refs --all`."},symlinkRef:{severity:"warning",fromGit:!0,title:"A\
 ref is a symbolic link",explanation:"This form of symref is deprecated, and it can stop resolving when its target is packed.",remedy:"Make it a plain symref with `git symbolic-ref`, and unset `core.p\
referSymlinkRefs`."},symrefTargetIsNotARef:{severity:"warning",fromGit:!0,title:"A symref points outside `refs/`",explanation:"Its target is neither under `refs/` nor a root ref such as HEAD. Git may \
refuse that in future.",remedy:"Point it at a full ref name, or delete it."},emptyPackedRefsFile:{severity:"warning",fromGit:!0,title:"packed-refs is empty",explanation:"Git always writes at least a h\
eader. A crash may have emptied the file, and lost the refs in it.",remedy:"Compare the refs with another clone's. `git pack-refs` writes the file again."},badReftableTableName:{severity:"warning",fromGit:!0,
title:"A reftable is not named for its update indexes",explanation:"Git names a table `<least>-<greatest>-<random>.ref`, in hex, so something else has named or replaced this one.",remedy:"With git sto\
pped, rename it, and change its line in `tables.list`."},badReftable:{severity:"error",title:"A reftable, or `tables.list`, breaks the format",explanation:"Git fails on it, or misses refs. The message\
 has the byte offset of the first fault in the file.",remedy:li},reftableMissingTable:{severity:"error",title:"`tables.list` names a table that is not there",explanation:"Git can read no ref. Without \
the table, its changes are lost, and refs show older values.",remedy:li},packedRefDuplicate:{severity:"error",title:"One name is in packed-refs twice",explanation:"Which value git uses depends on wher\
e its search lands, and deleting the ref may leave the other.",remedy:$e},packedRefBadPeel:{severity:"error",title:"A peeled line in packed-refs is wrong or missing",explanation:"Git believes these li\
nes without reading the tag, and tells clients the wrong commit for it.",remedy:$e},refMissingObject:{severity:"error",title:"A ref points at an object that is not there",explanation:"Fetch, clone and\
 gc fail. A packed value that a loose one overrides does not count.",remedy:"Copy the object from another clone. Failing that, move the ref back to an earlier value, or delete it."},branchNotCommit:{severity:"\
error",title:"A branch points at something other than a commit",explanation:"It cannot be checked out, merged or fetched into a branch.",remedy:"Point it at a commit, or delete it."},refNameConflict:{
severity:"error",title:"One ref is named like the folder of another",explanation:"`a` and `a/b` cannot both be files, so git cannot update them, and no clone can fetch both.",remedy:"Rename or delete \
one of them."},symrefCycle:{severity:"error",title:"Symrefs form a loop, or a chain longer than git follows",explanation:"Git follows four symrefs in a row and then gives up, so the ref has no value.",
remedy:"Point one of them straight at a branch, or delete it."},symrefDangling:{severity:"warning",title:"A symref's target does not exist",explanation:"Typically `origin/HEAD` after the default branc\
h was renamed. An unborn HEAD is healthy, except in a bare repository that has branches: clones check out nothing, and no branch is guarded as the default one.",remedy:"Point it at a ref that exists w\
ith `git symbolic-ref`, or delete it."},staleLock:{severity:"warning",title:"A lock file is older than `--lock-age`, or was left by a repair that was killed",explanation:"A git process died and left i\
t. Whatever it locks cannot be written until it is gone.",remedy:"Make sure that no git process is at work in the repository, then remove the file, or have `refguard repair` do it."},badReflogEntry:{severity:"\
warning",title:"A reflog line is not an entry",explanation:"Git skips it in silence. If the line lacks its newline, the next entry is joined to it.",remedy:"Have git rewrite the log: `git reflog expir\
e --expire=never --expire-unreachable=never <ref>`."},reflogMissingObject:{severity:"warning",title:"A reflog entry names an object that is not there",explanation:"The entry can restore nothing, and `\
git fsck` fails on it.",remedy:"Drop the entry. `verify` prints a command that keeps all others, which `git reflog expire --stale-fix` does not."},reflogWithoutRef:{severity:"warning",title:"A reflog \
is there, and its ref is not",explanation:"Git deletes the two together, so something else removed the ref, or a rename failed and left the log at `logs/refs/.tmp-renamed-log`. The log may be the last\
 trace of its commits, and it stops git from using the name as a folder.",remedy:"Bring the ref back at the last value in the log, or move the log away. `refguard repair` puts the log of a failed rena\
me back."},reflogTipMismatch:{severity:"notice",title:"A ref is not where its reflog ends",explanation:"Something moved the ref without logging it, or the newest entry was expired or deleted.",remedy:"\
Compare the two values. If the ref is right, there is nothing to do."},fileUnreadable:{severity:"error",title:"A file or folder of the repository cannot be read",explanation:"Usually git was once run \
there as another user; or the config has a mistake in it. What it holds was not checked.",remedy:"Give it back to the repository's owner, or run refguard as a user who may read it."},remoteUnreadable:{
severity:"error",title:"The remote cannot be read",explanation:"The Action could neither judge the event nor audit the refs, and a pass would mean nothing.",remedy:"Give the token `contents: read`. If\
 the network failed, run the job again."},checkSkipped:{severity:"notice",title:"Something was not checked",explanation:"The message says what, and why. It is no fault in itself, but a pass does not c\
over that part.",remedy:"Remove the cause and run again. `--fail-on notice` makes it a failure."},refCaseCollision:{severity:"warning",title:"Two names differ only by case or Unicode normalization",explanation:"\
On macOS and Windows they are one file or folder, so fetches fail or mix the two up. Remote-tracking refs are compared within their own remote.",remedy:"Rename one of them."},refNameAmbiguous:{severity:"\
warning",title:"A short name can be read as something else",explanation:"A branch and a tag share it, or it is `HEAD` in any case, 40 or 64 hex digits, or begins with `refs/` or `-`. Commands and scri\
pts pick the wrong thing.",remedy:"Rename the branch or tag."},refNameUnportable:{severity:"warning",title:"Some systems cannot store a name",explanation:'Windows refuses device names (`aux`, `nul.txt\
`, `com1`), the characters `< > " |` and a folder that ends in a dot. Names over 255 bytes, or not in UTF-8, fail elsewhere too. One such ref can break every fetch there.',remedy:"Rename it."},refUpdateConflict:{
severity:"error",title:"One push gives a ref two different values",explanation:"It names the ref twice, directly or through a symref.",remedy:"Push one of the two."},refOldValueMismatch:{severity:"err\
or",title:"A ref is no longer at the value that the pusher saw",explanation:"Someone else changed it after this push began. Going on would overwrite their work.",remedy:"Fetch, take in what is new, an\
d push again."},reflogNameConflict:{severity:"error",title:"The reflog of another name is in the way of a ref",explanation:"A log left at `logs/refs/heads/a` makes git fail to write `a/b`, and the oth\
er way round.",remedy:"On the server, `refguard verify` shows the log and how to deal with it. Or push under another name."},createDenied:{severity:"error",title:"A rule denies creating this ref",explanation:"\
The rule has `deny: [create]`. The built-in rules deny it under `refs/replace/`.",remedy:"Use another name, or ask someone whom the rule lists under `bypass`."},updateDenied:{severity:"error",title:"A\
 rule denies moving this ref",explanation:"The rule has `deny: [update]`. The built-in rules deny it for full version tags, and under `refs/replace/`.",remedy:"Use another ref: for a version tag, rele\
ase a new version."},deleteDenied:{severity:"error",title:"A rule denies deleting this ref",explanation:"The rule has `deny: [delete]`. The built-in rules deny it for the default branch and for full v\
ersion tags. On the server, git announces a `verify` beside a deletion as a deletion too, and renames a branch by deleting it.",remedy:"Ask someone whom the rule lists under `bypass`. On the server, s\
et `REFGUARD_OVERRIDE` for the one command."},forcePushDenied:{severity:"error",title:"A rule denies rewinding this ref",explanation:"The rule has `deny: [force-push]`, and the new commit does not con\
tain the old one. Any move of a tag counts. The built-in rules deny it for the default branch.",remedy:"Build on the current tip, with `git revert` for what must go; or use a new branch."},tagNotAnnotated:{
severity:"error",title:"A rule requires an annotated tag",explanation:"The rule has `require: [annotated]`, and the tag is a lightweight one, with no author, date or message.",remedy:"Make it again wi\
th `git tag --force --annotate`."},historyNotLinear:{severity:"error",title:"A rule requires linear history",explanation:"The rule has `require: [linear-history]`, and a new commit is a merge. For a n\
ew ref, the new commits are those that are not on the default branch.",remedy:"Rebase instead of merging."},refNameNotAllowed:{severity:"error",title:"A new ref's name does not fit a rule's pattern",explanation:"\
The pattern applies to the short name, and only when the ref is created.",remedy:"Use a name that fits."},signatureMissing:{severity:"error",title:"A rule requires a signature, and there is none",explanation:"\
`signed` asks for one on the tag object of a tag, and on every new commit of any other ref. `signed-push` asks for a push certificate.",remedy:"Use `git tag --sign`, `git commit --gpg-sign` or `git pu\
sh --signed`. A server offers signed pushes only with `receive.certNonceSeed` set."},signatureBad:{severity:"error",title:"A signature does not match what it signs",explanation:"The object was changed\
 after it was signed, or the signature is damaged.",remedy:"Find out where the object came from before you sign it again."},signatureUnknownKey:{severity:"error",title:"A signature is by a key that th\
e policy does not name",explanation:"Only the files under `keys` count, and they are read from where the policy is. A change cannot bring its own key.",remedy:"Sign with another key, or have this one \
added first."},signatureExpired:{severity:"error",title:"A signature has expired",explanation:"An OpenPGP signature can carry an end date of its own.",remedy:"Sign it again with a key that the policy \
trusts."},signatureKeyExpired:{severity:"error",title:"A signature is by a key that is not valid now",explanation:"The date in a commit or tag is for its signer to choose, so it does not count.",remedy:"\
Sign with another key, or extend this one in the policy's keys."},signatureKeyRevoked:{severity:"error",title:"A signature is by a revoked key",explanation:"The keyring has its revocation, or a file u\
nder `revoked` lists it.",remedy:"Sign it again with a key that the policy trusts."},signatureUnchecked:{severity:"error",title:"A signature cannot be checked",explanation:"The message says why; most \
often `gpg` or `ssh-keygen` is not installed. Only a good signature passes.",remedy:"Remove the cause where refguard runs."},badPushNonce:{severity:"error",title:"A push certificate was not made for t\
his push",explanation:"Git gives each push a nonce to sign. With another, the certificate may be a replay.",remedy:"Push again. Over HTTP, the server may need `receive.certNonceSlop`."},tagNameMismatch:{
severity:"error",title:"A tag object's own name is not that of its ref",explanation:"A signature covers the name inside, so an old signed tag can be passed off as a new version this way.",remedy:"Make\
 a new tag under the name."},badReleaseVersion:{severity:"error",title:"A release tag is not a full version",explanation:"It must be a semantic version, after an optional `v`, and an optional prefix t\
hat ends in `/` or `@`.",remedy:"Tag the release like `v1.2.3`."},releaseTagMissing:{severity:"error",title:"The tag to release does not exist",explanation:"Neither the remote nor the local repository\
 has it.",remedy:"Check the name, or create the tag."},releaseTagMismatch:{severity:"error",title:"A release tag is at different commits here and on the remote",explanation:"What was built and tested \
is then not what the tag gives to others.",remedy:"Find out who moved it before you release either."},releaseNotOnBranch:{severity:"error",title:"A release's commit is not on the default branch",explanation:"\
It has not been through whatever guards that branch.",remedy:"Merge it first, or allow its branch with `release: { branches: [...] }` in the policy."},aliasStray:{severity:"error",title:"A floating ta\
g points at no release of its line",explanation:"Whoever uses `v1` gets a commit that was never released as 1.x.",remedy:"Move it with `refguard release publish TAG --alias NAME`."},aliasBehind:{severity:"\
warning",title:"A floating tag lags behind its line",explanation:"There is a newer release that is no pre-release.",remedy:"Move it with `refguard release publish TAG --alias NAME`."},pinnedTagMoved:{
severity:"error",title:"A pinned tag has moved",explanation:"Whoever uses that version now gets other code. This is how released tags have been pointed at hostile commits.",remedy:"Move it back. If th\
e move was meant, commit what `refguard release pin --accept TAG` writes."},pinnedTagMissing:{severity:"error",title:"A pinned tag is gone",explanation:"Builds that use it fail, and the name is free f\
or other code.",remedy:"Push it again. If it was meant to go, commit what `refguard release pin --accept TAG` writes."},badPins:{severity:"error",title:"The file of pins cannot be used",explanation:"I\
ts tags were not compared, and `release pin` does not write over it.",remedy:"Mend the line that is named. After a merge conflict, keep the entries of both sides."},badPolicy:{severity:"error",title:"\
The policy, or a ruleset that it names, cannot be used",explanation:"Half a policy is never applied, so the hooks refuse every change until it is mended.",remedy:"Mend the line that is named. `refguar\
d policy show FILE` checks a file before it goes live."},policyNotEnforced:{severity:"warning",title:"Part of the policy does less than it says",explanation:"A ruleset has a rule, condition or bypass \
actor that only GitHub can honour, or a pattern matches less than it seems to. The rest of the policy applies.",remedy:"Write an equivalent rule in the policy, or accept it. `severity: { policyNotEnfo\
rced: ignore }` keeps it from pushers."}};var rs=Object.keys(gc);function ci(n){return rs.find(e=>e.toLowerCase()===n.toLowerCase())}var ui=require("node:buffer"),fi=56320,di=/([\udc80-\udcff])/u;var yc=/[\ud800-\udfff]/;function Ht(n,e=0,t=n.length){let s=n.toString("utf8",e,t);return s.includes("\uFFFD")?bc(n.subarray(e,t)):s}function bc(n){let e="";for(let t=0;t<n.length;){let s=n[t],r=n.subarray(
t,t+(s<192?1:s<224?2:s<240?3:4)),i=(0,ui.isUtf8)(r);e+=i?r.toString():hi(s),t+=i?r.length:1}return e}function Qe(n){if(!Xe(n))return Buffer.from(n);let e=n.split(di);return Buffer.concat(e.map((t,s)=>s%
2?Buffer.of(t.charCodeAt(0)-fi):Buffer.from(t)))}function hi(n){return String.fromCharCode(fi+n)}function Xe(n){return yc.test(n)&&di.test(n)}var pi=["error","warning","notice"];var j=ss(rl(),1);function Hn(n,e){let t=n.toLowerCase().slice(0,100),s={distance:Math.max(2,t.length/3)+1};for(let r of e){let i=r.toLowerCase(),o=t.length>=4&&i.startsWith(t)?1:Wh(t,i);o<s.distance&&(s={candidate:r,distance:o})}
return s.candidate}function Wh(n,e){let t=Array.from({length:e.length+1},(s,r)=>r);for(let s=0;s<n.length;s++){let r=[s+1];for(let i=0;i<e.length;i++)r.push(Math.min(r[i]+1,t[i+1]+1,t[i]+ +(n[s]!==e[i])));
t=r}return t[e.length]}function Lt(n){let[e,t]=n,s=n.subarray(0,n.length&-2);return(e===254&&t===255||e===0&&t?Buffer.from(s).swap16().toString("utf16le"):e===255&&t===254||e&&t===0?s.toString("utf16le"):Ht(n)).replace(/^\ufeff+/,
"").replace(/\r+\n?/g,i=>i.endsWith(`
`)?`
`:`
`.repeat(i.length))}var il=100,Rt=class n{constructor(e,t,s,r=Dr(t)){this.file=e;this.label=s;this.node=(0,j.isAlias)(t)?t.resolve(e.document):t,this.source={path:e.path,line:Math.max(1,e.lines.linePos(r).line)}}file;label;static parse(e,t,s){
let r=Lt(t),i=new j.LineCounter,o=(0,j.parseDocument)(r,{lineCounter:i,schema:"failsafe",prettyErrors:!1}),a=Yh(r,o);if(!a)return new n({path:e,document:o,lines:i,problems:s},o.contents,"The file",0);
let{offset:l,...c}=a;s.push({id:"badPolicy",path:e,line:Math.max(1,i.linePos(Math.min(l,r.trimEnd().length)).line),...c})}source;node;fail(e,t){this.file.problems.push({id:"badPolicy",...this.source,message:e,
hint:t})}warn(e,t){this.file.problems.push({id:"policyNotEnforced",...this.source,message:e,hint:t})}isEmpty(){let{node:e}=this;return!e||(0,j.isScalar)(e)&&e.type==="PLAIN"&&["","~","null"].includes(
String(e.value))}text(){let e=(0,j.isScalar)(this.node)&&!this.isEmpty()?String(this.node.value):"";return Xe(e)?this.fail(`${this.label} has text that is not UTF-8.`,"Save the file as UTF-8."):e||(this.
isEmpty()||(0,j.isScalar)(this.node)?this.fail(`${this.label} is empty.`):this.fail(`${this.label} must be text.`,'Put it in quotes if it has [ ], { } or ": " in it.'))}optionalText(){return this.isEmpty()||
(0,j.isScalar)(this.node)&&this.node.value===""?void 0:this.text()}list(){return(0,j.isSeq)(this.node)?this.node.items.map(e=>new n(this.file,e,`An entry of ${this.label}`)):this.isEmpty()?[]:[this]}oneOf(e,t=this.
text()){return t===void 0?void 0:e.find(r=>r.toLowerCase()===t.toLowerCase())??this.fail(`${this.label} cannot be "${t}".`,Kn(t,e))}flag(){let e=this.oneOf(["true","false","yes","no"]);return e&&(e===
"true"||e==="yes")}fields(e){let t=new Map;!(0,j.isMap)(this.node)&&!this.isEmpty()&&this.fail(`${this.label} must have keys and values.`,e&&`Its keys are: ${e.join(", ")}.`);for(let{key:s,value:r}of(0,j.isMap)(
this.node)?this.node.items:[]){let i=String((0,j.isScalar)(s)?s.value:s),o=new n(this.file,r,`"${i}"`,Dr(s));!e||e.includes(i)?t.set(i,o):o.fail(`There is no key "${i}" here.`,Kn(i,e))}return t}};function Kn(n,e){
let t=Hn(n,e);return t?`Did you mean "${t}"?`:e.length>12?'"refguard explain" lists the ids.':`Choose from: ${e.join(", ")}.`}function Dr(n){return(0,j.isNode)(n)&&n.range?.[0]||0}function Yh(n,e){let t=n.
search(/^<{7} /m);if(t>=0)return{offset:t,message:"The file has an unresolved merge conflict."};if(n.includes("\0"))return{offset:0,message:"The file has NUL bytes.",hint:"Save it as UTF-8."};let s="P\
ut a pattern that begins with *, ! or [ in quotes.",r=e.errors[0]??e.warnings.find(({code:a})=>a==="TAG_RESOLVE_FAILED");if(r){let a=r.code==="MULTIPLE_DOCS"?"It holds more than one document":r.message,
l=/ALIAS|TAG/.test(r.code)?s:r.code==="BAD_DQ_ESCAPE"?"Put a regex in 'single quotes'.":void 0;return{offset:r.pos[0],message:`The file cannot be parsed: ${a}.`,hint:l}}let i=0,o;return(0,j.visit)(e,{
Alias(a,l){let c=Dr(l);return++i>il?o={offset:c,message:`The file has more than ${il} aliases.`}:l.resolve(e)||(o={offset:c,message:`The alias *${l.source} has no anchor.`,hint:s}),o&&j.visit.BREAK}}),
o}var Dl=ss(Ol(),1);var xt=47,It=46,Ll=64,_l=123,Qr=1,Rp=2,Xr=new Uint8Array(256).fill(Qr,0,33);for(let n of Buffer.from("\x7F~^:?*[\\"))Xr[n]=Qr;for(let n of[xt,It,_l])Xr[n]=Rp;function Cp(n,e,t,s=e){for(let i=s;i<t;i++){
let o=n[i],a=Xr[o];if(a===0)continue;if(a===Qr)return`contains ${Rl(o)}`;let l=i===e?xt:n[i-1];if(o===_l){if(l===Ll)return'contains "@{"'}else if(o===It){if(l===It)return'contains ".."';if(l===xt)return'\
has a part that begins with "."'}else{if(l===xt)return"has an empty part";if(Cl(n,e,i))return'has a part that ends in ".lock"'}}if(e===t)return"is empty";let r=n[t-1];return r===xt||r===It?`ends in ${Rl(
r)}`:r===Ll&&t-e===1?'is "@"':Cl(n,e,t)?'ends in ".lock"':void 0}function Rl(n){return n===32?"a space":n<32||n===127?"a control character":`"${String.fromCharCode(n)}"`}function Cl(n,e,t){return t-e>=
5&&n[t-5]===It&&n.toString("latin1",t-4,t)==="lock"}var _p=/^[\w-]+(?:\/[\w-]+)*$/;function xl(n){if(n.length<1e3&&_p.test(n))return;let e=Qe(n);return Cp(e,0,e.length)}var Il="refs/heads/",Pl="refs/tags/";var $l=["create","update","delete","force-push"],ql=["annotated","linear-history","signed","signed-push"];var Ml={text:"~DEFAULT_BRANCH",matches:(n,e)=>e};var xp={text:"~ALL",matches:()=>!0},Fl=[Ml,xp],Bl=/\[[^\]]+\]/g;function Pt(n){let e=Fl.find(r=>r.text===n);if(e)return e;if(!/[*?[]/.test(n))return{text:n,matches:r=>r===n};let t=n.split("/").map((r,i,o)=>r===
"**"&&i<o.length-1?r:r.replace(/\*+/g,"*")).join("/").replace(/\[[^\]]+\]|[(){}|+!@$"]/g,r=>r.length>1?r:`\\${r}`),s=Dl.default.makeRe(t,{dot:!0,posix:!0,nobrace:!0,noextglob:!0,nonegate:!0,fastpaths:!1,
flags:"s"});return{text:n,matches:r=>s.test(r)}}function Vn(n){if(Fl.some(a=>a.text===n))return;let e=(a,l)=>({message:`The pattern "${n}" ${a}.`,hint:l});if(n.startsWith("~")){let a=Hn(n,["~DEFAULT_B\
RANCH","~ALL"])??"~DEFAULT_BRANCH";return e("is not one of the special ones",`Did you mean "${a}"?`)}if(n.startsWith("!"))return e('begins with "!", which does not negate','List such patterns under "e\
xclude".');if(/\{.*,.*\}|\(.*\|.*\)/.test(n))return e("has alternatives, which globs here lack","Write one pattern for each.");if(n.includes("[^"))return e('has "[^", which globs here lack','Write "[!\
...]", or use "exclude".');if((n.match(Bl)??[]).flatMap(a=>[...a.slice(1,-1).matchAll(/(.)-(.)/g)]).some(([,a,l])=>a>l))return e("has a range that runs backwards",'Write it as in "[a-z]".');let s=n.split(
"/");if(n.endsWith("/"))return e("can match no ref, only a folder",`Did you mean "${n}**/*"?`);let r=n.replace(Bl,"x").replace(/[*?]/g,"x"),i=xl(r);if(i)return e(`can match no ref: it ${i}`,'Patterns \
are globs over full names, as in "refs/heads/release/*".');if(s[0]==="**"&&s.length>1)return;if(!Pt(s[0]).matches("refs",!1)||s.length===1){let a=/^(?:heads|tags)\//.test(n)?`"refs/${n}"`:`"refs/heads\
/${n}" or "refs/tags/${n}"`;return e("can match no full ref name",`Did you mean ${a}?`)}if(s.length===2)return e("can match no branch or tag",`Did you mean "${n.replace(/\/\*+$/,"")}/**/*"?`);let o=new Map(
[["head","heads"],["branches","heads"],["tag","tags"]]).get(s[1]);return o?e("can match no branch or tag",`Did you mean "${s.with(1,o).join("/")}"?`):void 0}var ke=require("node:fs");var zr=require("node:os");var de=require("node:path");var $t=class extends Error{constructor(t,s,r={}){super(s,r);this.code=t;this.path=r.path,this.operation=r.operation}code;name="RefguardError";path;operation};function Ip(n,e,t,s,r){return new $t(n,`ca\
nnot ${e} ${t}: ${s}`,{path:t,operation:e,cause:r})}function Wn(n,e,t){try{return t()}catch(s){throw s instanceof $t?s:Ip("fileSystem",n,e,Yn(s),s)}}function Zr(n){return n?.code}function qt(n){return n?.message??String(n)}function Yn(n){if(n instanceof $t&&n.code==="fileSystem"&&n.cause)return Yn(n.cause);let e=qt(n);return/^E[A-Z]+: ([^,]+)/.exec(e)?.[1]??e}var Hl=(...n)=>require("node:child_process").spawn(...n);var Kl=(n,{args:e,cwd:t,env:s,input:r,user:i})=>new Promise((o,a)=>{let l=Hl(n,e,{cwd:t,env:s,...i,stdio:[r?"pipe":"ignore","pipe","pipe"]}),c=[],d=[];if(l.on("error",a),l.stdout?.on("data",u=>c.push(
u)),l.stderr?.on("data",u=>d.push(u)),l.on("close",u=>o({status:u,stdout:Buffer.concat(c),stderr:Buffer.concat(d)})),l.stdin?.on("error",()=>{}),!(!r||!l.stdin)){if("pipe"in r)return void r.pipe(l.stdin);
for(let u of r)l.stdin.write(u);l.stdin.end()}});function jl(n){return Xe(n)?Qe(n):n}var Gl=["SIGINT","SIGTERM","SIGHUP"],Ul=Symbol.for("refguard.cleanup"),Mt=new Set,Jn=!1,ei=!1;function Vl(n,{recursive:e=!1}={}){let t={path:n,recursive:e};return Mt.add(t),()=>{Mt.delete(t),Jl()}}function Wl(){
Jn||(Jn=!0,process.on("exit",ni),Gl.forEach(ti),Jl())}function ni(){for(let{path:n,recursive:e}of Mt)try{ke.rmSync(jl(n),{recursive:e,force:!0})}catch{}Mt.clear()}var Qn=Object.assign(n=>{if(process.off(
n,Qn),Yl(n))return Pp(n);ni(),process.listenerCount(n)||process.kill(process.pid,n)},{[Ul]:!0}),Yl=n=>process.listeners(n).some(e=>!(Ul in e));function ti(n){Jn&&!process.listeners(n).includes(Qn)&&process.
prependListener(n,Qn)}function Pp(n){let e=s=>{s===n&&!Yl(n)&&ti(n)};process.prependListener("removeListener",e),process.nextTick(()=>{process.off("removeListener",e),ti(n),Ql(()=>{})})}function Jl(){
ei||(ei=!0,Ql(()=>{if(ei=!1,!Mt.size){Jn=!1,process.off("exit",ni);for(let n of Gl)process.off(n,Qn)}}))}function Ql(n){setImmediate(()=>setImmediate(n))}function Xl(n){Wl();let e=Wn("write in",n,()=>ke.mkdtempSync(de.join(n,"refguard-"))),t=Vl(e,{recursive:!0});return{path:e,remove(){ke.rmSync(e,{recursive:!0,force:!0,maxRetries:5}),t()}}}var oe=class extends Error{},Xn=class{folder=Xl(zr.tmpdir());files=0;write(e){let t=`file-${++this.files}`,s=de.join(this.folder.path,t);return Wn("write",s,()=>ke.writeFileSync(s,e)),t}async run(e,t,s){
let{path:r}=this.folder,{PATH:i,SystemRoot:o,TZ:a}=process.env;try{return await Kl(e,{args:t,cwd:r,env:{PATH:i,SystemRoot:o,TZ:a,HOME:r,GNUPGHOME:r,LC_ALL:"C"},input:s&&[s]})}catch(l){throw new oe(Zr(
l)==="ENOENT"?`${e} is not installed, or not on PATH`:`${e} cannot be started: ${qt(l)}`)}}close(){this.folder.remove()}};function si(n,{stderr:e,status:t}){let s=e.toString().trim().split(`
`).at(-1)?.slice(0,200);return new oe(`${n} failed: ${s||`status ${t}`}`)}var zl=["--batch","--no-options","--no-autostart","--no-auto-key-retrieve","--no-auto-check-trustdb","--status-fd=1"],Zl=new Map([["GOODSIG","good"],["BADSIG","bad"],["EXPSIG","expiredSignature"],["EX\
PKEYSIG","expiredKey"],["REVKEYSIG","revokedKey"],["ERRSIG","cannotCheck"]]);function ec({stdout:n}){return n.toString().split(`
`).flatMap(t=>t.startsWith("[GNUPG:] ")?[t.trimEnd().split(" ").slice(1)]:[])}var zn=class{constructor(e,t){this.keyrings=e;this.bench=t}keyrings;bench;imported;async verify({payload:e,signature:t}){await(this.
imported??=this.importKeys());let s=await this.bench.run("gpg",[...zl,"--trust-model=always","--verify",this.bench.write(t),"-"],e),r=ec(s),i=S=>r.find(([h])=>h===S),[o,a]=r.filter(([S=""])=>Zl.has(S));
if(a)throw new oe("it has several signatures");if(!o){if(i("NODATA")??i("UNEXPECTED"))return{status:"bad"};throw si("gpg",s)}let[l="",c,...d]=o,u=i("VALIDSIG");if(l==="ERRSIG")return i("NO_PUBKEY")?{status:"\
unknownKey",key:d[5]?.match(/^[0-9A-F]+$/)?.[0]??c}:{status:"cannotCheck",key:c,reason:`gpg cannot use it (error ${d[4]})`};let f=l!=="BADSIG"&&i("KEYREVOKED")?"revokedKey":Zl.get(l);if(f==="good"&&(!u||
s.status!==0))throw si("gpg",s);let m=d.join(" ").replace(/%([0-7][0-9A-F])/g,(S,h)=>String.fromCharCode(parseInt(h,16)));return{status:f,signer:m,key:u?.[1]??c}}async importKeys(){for(let e of[...this.
keyrings,...this.keyrings]){let t=await this.bench.run("gpg",[...zl,"--import"],e);if(!(ec(t).find(([r])=>r==="IMPORT_RES")??[]).some(Number))throw new oe("gpg finds no key in a keyring that the polic\
y names")}}};var $p=/^(gpgsig(?:-sha256)?) (.*\n(?: .*\n)*)/gm,qp=/(?<=^|\n)-----BEGIN (?:PGP SIGNATURE|PGP MESSAGE|SSH SIGNATURE|SIGNED MESSAGE)-----/g;function tc(n,e,t){let s=n.toString("latin1").replaceAll("\r",
"\u010D"),r=u=>Buffer.from(u,"latin1"),i=e==="tag"?[...s.matchAll(qp)].at(-1)?.index:s.length;if(i===void 0)return;let o=s.indexOf(`

`),a=o<0?i:Math.min(i,o+1),l=t.name==="sha1"?"gpgsig":"gpgsig-sha256",c=s.slice(i),d=s.slice(0,a).replace($p,(u,f,m)=>(e==="commit"&&f===l&&(c+=m.replaceAll(`
 `,`
`)),""));return c?{payload:r(d+s.slice(a,i)),signature:r(c).toString("latin1")}:void 0}function nc(n){let[,e,t]=/^-----BEGIN ([A-Z ]+)-----\r?\n([^]*)\n-----END \1-----\s*$/.exec(n)??[];return t!==void 0&&
!/^-----/m.test(t)?e:void 0}var sc=(...n)=>require("node:crypto").createHash(...n);var Mp=/valid-(?:after|before)="[^"]*"/gi,Zn=class{constructor(e,t,s){this.bench=s;this.allowed=s.write(e);let r=i=>/^valid-after/i.test(i)?'valid-after="19800101"':'valid-before="29990101"';this.timeless=
s.write(e.replace(Mp,r)),this.revoked=t.map(i=>s.write(i))}bench;principals=new Map;allowed;timeless;revoked;async verify({payload:e,signature:t}){let s=Bp(t);if(!s)return{status:"bad"};let r=this.bench.
write(t),i=async(c,...d)=>(await this.keygen(c,["-n","git","-s",r,...d],e)).status===0,o=async c=>{for(let d of await this.principalsIn(c,s,r))if(await i("verify","-f",c,"-I",d))return d},a=await o(this.
allowed),l=a??await o(this.timeless);if(l===void 0){let[c]=await this.principalsIn(this.timeless,s,r);return await i("check-novalidate")?{status:"unknownKey",key:s}:{status:"bad",signer:c,key:s}}for(let c of this.
revoked)if(!await i("verify","-f",this.timeless,"-I",l,"-r",c))return{status:"revokedKey",signer:l,key:s};return{status:a===void 0?"expiredKey":"good",signer:l,key:s}}principalsIn(e,t,s){let r=async()=>{
let{status:o,stdout:a}=await this.keygen("find-principals",["-f",e,"-s",s]);return o===0?a.toString().split(/\r?\n/).filter(Boolean):[]},i=this.principals.get(e+t)??r();return this.principals.set(e+t,
i),i}async keygen(e,t,s){let r=await this.bench.run("ssh-keygen",["-Y",e,...t],s);if(r.status===0||r.status===255)return r;throw new oe("ssh-keygen cannot check signatures; it takes OpenSSH 8.2 or lat\
er")}};function Bp(n){let e=Buffer.from(n.replace(/^-----.*/gm,""),"base64");if(e.length<14||e.toString("latin1",0,6)!=="SSHSIG")return;let t=e.subarray(14,14+e.readUInt32BE(10));return`SHA256:${sc("s\
ha256").update(t).digest("base64").replace(/=+$/,"")}`}var es=class{constructor(e){this.keys=e}keys;bench;openPgp;ssh;async verify(e,t,s){let r=tc(e,t,s);if(!r)return{status:"unsigned"};let i=nc(r.signature);if(!i)return{status:"bad"};let{keyrings:o,allowedSigners:a,
revocations:l}=this.keys,c=this.bench??=new Xn;try{return i.startsWith("PGP ")?await(this.openPgp??=new zn(o,c)).verify(r):i==="SSH SIGNATURE"?await(this.ssh??=new Zn(a,l,c)).verify(r):{status:"cannot\
Check",reason:"it is neither an OpenPGP nor an SSH signature"}}catch(d){if(d instanceof oe)return{status:"cannotCheck",reason:d.message};throw d}}close(){this.bench?.close()}};async function Bt(n,e,t){let s=n.text();if(s===void 0)return;let r=de.isAbsolute(s)?s:de.posix.join(de.dirname(n.source.path).replaceAll(de.sep,"/"),s);try{return{file:r,bytes:await t(r)}}catch(i){return n.
fail(`The ${e} "${s}" cannot be read: ${Yn(i)}.`,"Its path starts from the policy's own folder.")}}var Dp=/(?:^|\s)(?:sk-)?(?:ssh|ecdsa)-\S+\s+AAAA[A-Za-z0-9+/=]+(?:\s|$)/,Fp='Name a file from "gpg --export", or an allowed-signers file as in ssh-keygen(1).';async function ri(n,e,t){let s=n?.list()??
[],r=[],i=[],o="";for(let a of s){let l=await Bt(a,"key file",t);if(!l)continue;let{file:c,bytes:d}=l,u=Lt(d),f=[152,153,154,198].includes(d[0]??0),m=f||u.includes("-----BEGIN PGP PUBLIC KEY BLOCK----\
-"),S=/-----BEGIN [A-Z ]*PRIVATE KEY/.test(u)?"holds a private key":m?void 0:ic(u,!0);S?a.fail(`The key file ${c} ${S}.`,Fp):m?i.push(f?d:Buffer.from(u)):o+=`${u}
`,r.push(c)}return s.length?{files:r,open:()=>new es({keyrings:i,allowedSigners:o,revocations:e})}:void 0}async function rc(n,e){let t=[];for(let s of n?.list()??[]){let r=await Bt(s,"list of revoked \
keys",e);if(!r)continue;let i=r.bytes.toString("latin1",0,7)===`SSHKRL
`,o=Lt(r.bytes),a=i?void 0:ic(o,!1);a?s.fail(`The list of revoked keys ${r.file} ${a}.`,"It takes one SSH public key a line."):t.push(i?r.bytes:Buffer.from(o))}return t}function ic(n,e){let t=n.split(
`
`).map(r=>r.trim()),s=r=>r!==""&&!r.startsWith("#");for(let[r,i]of t.entries()){if(!s(i))continue;let o=i.search(Dp);if(i.startsWith("<<<<<<<"))return`has an unresolved merge conflict on line ${r+1}`;
if(o<0)return`has no public key on line ${r+1}`;if(e!==o>0)return`has ${e?"no signer's name":"something"} before the key on line ${r+1}`}return e&&!t.some(s)?"has no key in it":void 0}var ii=()=>Promise.resolve().then(()=>ss(require("./hook-regex.cjs"),1));async function ts(n,e){let{compileRegex:t}=await ii();try{return t(e)}catch(s){let r=/\(\?<?[=!]|\\[1-9]/.test(e)?'RE2 has no l\
ook-around and no back-references. Use "exclude", or a second rule.':'This is a regular expression in RE2 syntax, not a glob: ".*" matches anything.';return n.fail(`The regex "${e}" is invalid: ${qt(s).
replace(/^error parsing regexp: /,"")}.`,r)}}var Hp=new Map([["creation",{deny:["create"]}],["update",{deny:["update"]}],["deletion",{deny:["delete"]}],["non_fast_forward",{deny:["force-push"]}],["required_linear_history",{require:["linear-histo\
ry"]}]]);async function oc(n,e){let t=n.fields(),s=t.get("rules"),r=t.get("enforcement");if(!s||!r)return n.fail('This is not a ruleset: it lacks "rules" or "enforcement".',"Export it from Settings > \
Rules > Rulesets on GitHub."),[];let i=`Ruleset "${t.get("name")?.optionalText()??n.source.path}"`,o=r.oneOf(["active","evaluate","disabled"]),a=t.get("target")?.text()?.trim().toLowerCase()??"branch",
l=a==="branch"?Il:a==="tag"?Pl:void 0;if(o==="disabled")return r.warn(`${i} is disabled.`),[];if(!l){let S=s.list().map(h=>h.fields().get("type")?.text());return t.get("target")?.warn(`${i} has the ta\
rget "${a}", not branches or tags. Not enforced: ${S.join(", ")}.`),[]}let c={...Kp(t.get("conditions")??n,t.has("conditions"),l,i),deny:[],require:[],bypass:[],warnOnly:o==="evaluate"},d=(t.get("bypa\
ss_actors")?.list()??[]).map(S=>jp(S,i)),u=`From ${i.replace("R","r")}.${d.length?" Those who may bypass it on GitHub may not here.":""}`,f=[],m=[];for(let S of s.list()){let h=S.fields(),b=h.get("typ\
e"),T=b?b.text():S.fail('A rule has no "type".');if(!b||!T)continue;let v=T==="required_signatures",N=v?e&&{require:["signed"],keys:e}:T===`${a}_name_pattern`?{name:await Gp(h.get("parameters")??b)}:Hp.
get(T);N?f.push({...c,source:b.source,message:u,...N}):m.push(T),N||b.warn(`${i}: refguard cannot enforce "${T}".`,v?'It can, once the policy names the trusted keys with "keys".':void 0)}return m.length&&
f.push({...c,source:s.source,unenforced:m.join(", ")}),f}function Kp(n,e,t,s){let r=e?n.fields():new Map;for(let[a,l]of r)a!=="ref_name"&&l.warn(`${s}: the condition "${a}" is taken as met in every re\
pository.`);let i=a=>(r.get("ref_name")?.fields().get(a)?.list()??[]).flatMap(l=>{let c=l.text();if(c===void 0)return[];let d=Vn(c);d&&l.warn(`${s}: ${d.message}`,d.hint);let u=Pt(c),f=(m,S)=>m.startsWith(
t)&&u.matches(m,S);return[{text:c==="~ALL"?`${t}**/*`:c,matches:f}]}),o=i("include");return o.length||n.warn(`${s} includes no refs, so it does nothing.`),{refs:o,exclude:i("exclude")}}function jp(n,e){
let t=n.fields(),s=["actor_type","actor_id"].flatMap(r=>t.get(r)?.optionalText()??[]).join(" ");return n.warn(`${e}: the bypass actor "${s}" is known only to GitHub, so here the rules bind everyone.`,
'To let someone bypass them, write the rule in the policy itself, with "bypass".'),s}async function Gp(n){let e=n.fields(),[t,s]=[e.get("operator"),e.get("pattern")];if(!t||!s)return n.fail('A name pa\
ttern needs the parameters "operator" and "pattern".');let r=t.oneOf(["starts_with","ends_with","contains","regex"]),i=s.text();if(!r||i===void 0)return;let o=e.get("negate")?.flag()??!1,a={starts_with:c=>c.
startsWith(i),ends_with:c=>c.endsWith(i),contains:c=>c.includes(i),regex:r==="regex"?await ts(s,i):void 0}[r],l={starts_with:"start with",ends_with:"end with",contains:"contain",regex:"match"}[r];return a&&
{demand:`${o?"not ":""}${l} "${i}"`,allows:c=>a(c)!==o}}async function Up(n,e,t){let s=[],r=Rt.parse(n,e,s);if(!r)return{policy:void 0,problems:s};let i=r.fields(["rules","rulesets","keys","revoked","release","severity","ignore","defaults"]),o=await rc(i.get(
"revoked"),t),a=await ri(i.get("keys"),o,t),l=async u=>await ri(u,o,t)??a,c=[];for(let u of i.get("rules")?.list()??[])c.push(await Vp(u,l,s));for(let u of i.get("rulesets")?.list()??[])for(let f of await Yp(
u,t,s))c.push(...await oc(f,a));let d={rules:c,releaseBranches:ns(i.get("release")?.fields(["branches"]).get("branches")),defaults:i.get("defaults")?.flag()??!0,severities:Jp(i.get("severity")),ignore:(i.
get("ignore")?.list()??[]).flatMap(Qp)};return{policy:s.some(({id:u})=>u==="badPolicy")?void 0:d,problems:s}}async function Vp(n,e,t){let s=t.length,r=n.fields(["refs","exclude","deny","require","name",
"keys","bypass","message"]),i=r.get("name"),o={source:n.source,refs:ns(r.get("refs")),exclude:ns(r.get("exclude")),deny:oi(r.get("deny")).flatMap(([l,c])=>l.oneOf($l,c)??[]),require:oi(r.get("require")).
flatMap(([l,c])=>l.oneOf(ql,c)??[]),keys:await e(r.get("keys")),name:i&&await Wp(i),bypass:oi(r.get("bypass")).map(([,l])=>l),message:r.get("message")?.optionalText()?.trim()};if(t.length>s)return o;o.
refs.length?!o.deny.length&&!o.require.length&&!o.name&&n.fail("The rule asks for nothing.",'Add "deny", "require" or "name".'):n.fail("The rule names no refs.",'Add "refs", as in: refs: ["refs/heads/\
main"]');let a=o.require.find(l=>l.startsWith("signed"));return a&&!o.keys&&r.get("require")?.fail(`"${a}" needs to know which keys are trusted.`,'Add "keys", as in: keys: [allowed_signers]'),{...o,keys:a&&
o.keys}}function oi(n){return(n?.list()??[]).flatMap(e=>((e===n?e.text()?.split(","):[e.text()])??[]).flatMap(s=>s?.trim()?[[e,s.trim()]]:[]))}function ns(n){return(n?.list()??[]).flatMap(e=>{let t=e.
text()?.trim();if(t===void 0)return[];let s=Vn(t);return s?e.fail(s.message,s.hint)??[]:(t.endsWith("**")&&e.warn(`As on GitHub, the final "**" in "${t}" stops at a slash.`,`For every depth, write "${t}\
/*".`),[Pt(t)])})}async function Wp(n){let e=n.text()?.trim();if(e===void 0)return;let t=/^\^?refs\\?\/(?:heads|tags)\\?\//.exec(e)?.[0];if(t)return n.fail('"name" is matched against the short name.',
`Did you mean "^${e.slice(t.length)}"?`);let s=await ts(n,e);return s&&{demand:`match "${e}"`,allows:s}}async function Yp(n,e,t){let s=await Bt(n,"ruleset",e),r=s&&Rt.parse(s.file,s.bytes,t);return r?.
isEmpty()&&r.fail("The file is empty."),r?.list()??[]}function ac(n,e){if(e!==void 0)return ci(e)??n.fail(`There is no finding called "${e}".`,Kn(e,rs))}function Jp(n){let e=new Map;for(let[t,s]of n?.
fields()??[]){let r=ac(s,t),i=s.oneOf([...pi,"ignore"]);r&&i&&e.set(r,i)}return e}function Qp(n){let e=n.fields(["id","refs"]),[t,s]=[e.get("id"),e.get("refs")];if(!t||!s||s.isEmpty())return n.fail('A\
n entry of "ignore" needs "id" and "refs".','To ignore a finding everywhere, give it the severity "ignore".')??[];let r=ac(t,t.text());return r?[{id:r,refs:ns(s)}]:[]}0&&(module.exports={loadRegexEngine,parsePolicy});
