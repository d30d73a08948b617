using PvTwin.Model.Words;

namespace PvTwin.Sharing;

internal sealed class HandOverMessages : MessageSet<HandOverMessages>
{
    public static Message GrantsEnded() =>
        Entry(
            en: $"The former owner's grants have ended, research included. Grant access anew where you want it.",
            de: $"Die bisherigen Freigaben sind beendet, auch die für die Forschung. Teilen Sie die Anlage neu, wo"
                + $" Sie es möchten."
        );

    public static Message PushKeyEnded() =>
        Entry(
            en: $"A push key for this system has ended. Make one of your own for the logger.",
            de: $"Ein Schlüssel für den Datenlogger dieser Anlage gilt nicht mehr. Erzeugen Sie einen eigenen."
        );
}
