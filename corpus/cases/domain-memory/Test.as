package {
  import avm2.intrinsics.memory.*;
  import flash.display.Sprite;
  import flash.system.ApplicationDomain;
  import flash.utils.ByteArray;
  import flash.utils.getDefinitionByName;
  public class Test extends Sprite {
    public function Test() {
      var memory:ByteArray = new ByteArray();
      try { ApplicationDomain.currentDomain.domainMemory = memory; } catch (short:Error) { trace(short.errorID); }
      memory.length = ApplicationDomain.MIN_DOMAIN_MEMORY_LENGTH;
      ApplicationDomain.currentDomain.domainMemory = memory;
      si32(0x010203F4, 0);
      sf64(0.25, 8);
      trace(memory[0], li8(3), li16(0), sxi8(li8(0)), lf64(8));
      try { li32(memory.length - 3); } catch (outside:RangeError) { trace(outside.errorID); }
      trace(getDefinitionByName("flash.geom.Rectangle"));
    }
  }
}
