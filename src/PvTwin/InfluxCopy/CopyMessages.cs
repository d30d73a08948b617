using PvTwin.Model.Words;

namespace PvTwin.InfluxCopy;

internal sealed class CopyMessages : MessageSet<CopyMessages>
{
    public static Message SwitchedOff() =>
        Entry(
            en: "This service keeps no copy. PVTWIN_INFLUX_URL switches it on.",
            de: "Dieser Dienst führt keine Kopie. PVTWIN_INFLUX_URL schaltet sie ein."
        );
}
