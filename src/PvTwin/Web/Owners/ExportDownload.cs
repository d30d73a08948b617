using Marten;
using PvTwin.Systems;
using PvTwin.Web.Serving;

namespace PvTwin.Web.Owners;

public sealed class ExportDownload : SystemPage
{
    public override string Title => "";

    public override async Task LoadAsync() =>
        Answer = ExportEndpoints.Export(await OwnedAsync(), Visit.Service<IDocumentStore>(), Visit.Cancellation);
}
