// A tile for each channel, worst first.
#pragma once

#include "ui/common/open_analysis.h"

#include <QListView>

namespace busproof::ui {

class ChannelTileModel;

class ChannelTiles : public QListView {
    Q_OBJECT

public:
    ChannelTiles();

    void setAnalysis(const SharedAnalysis& analysis);

Q_SIGNALS:
    void channelChosen(int channel);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void layOutTiles();

    ChannelTileModel* m_model;
};

} // namespace busproof::ui
