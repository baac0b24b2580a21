package js {
    [Native(global="Intl.NumberFormat")]
    public class NumberFormat {
        public native function NumberFormat(locale:String, options:Object = null);
        public native function format(value:Number):String;
    }
}
