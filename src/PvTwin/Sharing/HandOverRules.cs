using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Streams;

namespace PvTwin.Sharing;

/// <summary>Decides the events of a hand-over.</summary>
internal static class HandOverRules
{
    /// <summary>All grants end, the system passes on, and its former owner is granted what they keep.</summary>
    public static Decision HandOver(SystemRecord system, Guid nextOwnerId, KeptAccess kept, DateOnly today)
    {
        var grants = system.Grants();
        List<SystemEvent> events = [.. grants.Select(grant => grant.RevokedOn(today))];
        events.Add(new SystemHandedOver { EffectiveOn = today, OwnerId = nextOwnerId });

        if (kept != KeptAccess.None)
        {
            var keptGrant = new AccessGranted
            {
                EffectiveOn = today,
                AccountId = system.OwnerId,
                Access = kept == KeptAccess.Manage ? AccessLevel.Manage : AccessLevel.Read,
            };
            events.Add(keptGrant);
        }

        return new Decision(events, Warnings: grants.Count > 0 ? [HandOverMessages.GrantsEnded()] : []);
    }
}
